package org.eigenrail.report.map;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What happens within one station: the curves by which lines go on from link to link, and the sign that stands over them. */
final class Junction {
    private final MapScene scene;
    private final Links links;
    private final int station;

    /** How far from the centre the lanes end and the curves begin. */
    private final double clearance;

    Junction(MapScene scene, int station) {
        this.scene = scene;
        this.station = station;
        links = scene.allLinks();
        clearance = links.turnsAt(station).stream()
                .mapToDouble(this::clearanceFor)
                .max()
                .orElse(0);
    }

    private double clearanceFor(Links.Turn turn) {
        double bend = Math.PI
                - Math.abs(Math.IEEEremainder(
                        links.bearing(turn.one(), station) - links.bearing(turn.other(), station), 2 * Math.PI));
        return Math.max(scene.bendRadius(turn.one()), scene.bendRadius(turn.other()))
                * Math.max(0.5, Math.min(1, Math.tan(bend / 2)));
    }

    /** How far short of the centre a line's lane ends. One that goes no further runs all the way. */
    double shortOfCentre(Link link, int line) {
        for (Links.Turn turn : links.turnsAt(station)) {
            if (turn.line() == line && (turn.one().equals(link) || turn.other().equals(link))) {
                return Math.min(clearance, 0.48 * scene.ribbon(link).straightAt(link.from == station));
            }
        }
        return 0;
    }

    /** Where a line's lane ends, so far to the right as one leaves the station. */
    private Point2D end(Link link, int line, double aside) {
        double bearing = links.bearing(link, station);
        double lane = scene.aside(link, link.laneOf(line));
        return Ribbon.moved(
                Ribbon.moved(scene.centre(station), bearing, shortOfCentre(link, line)),
                bearing + Math.PI / 2,
                aside + (link.from == station ? lane : -lane));
    }

    /** From the turn's one link to its other, so far to the right of the lane's middle. */
    CubicCurve2D curve(Links.Turn turn, double aside) {
        Point2D start = end(turn.one(), turn.line(), -aside);
        Point2D finish = end(turn.other(), turn.line(), aside);
        double pull = -0.4 * start.distance(finish);
        CubicCurve2D curve = new CubicCurve2D.Double();
        curve.setCurve(
                start,
                Ribbon.moved(start, links.bearing(turn.one(), station), pull),
                Ribbon.moved(finish, links.bearing(turn.other(), station), pull),
                finish);
        return curve;
    }

    /** The second half of a turn's curve, which begins in the middle of the station. */
    private CubicCurve2D fromMiddle(Links.Turn turn) {
        CubicCurve2D half = new CubicCurve2D.Double();
        curve(turn, 0).subdivide(null, half);
        return half;
    }

    private double headingInMiddle(Links.Turn turn) {
        CubicCurve2D half = fromMiddle(turn);
        return Ribbon.heading(half.getP1(), half.getCtrlP1());
    }

    /** The room that the station takes up with the lines that pass it, which its name must keep clear of. */
    StationSymbol withPassingLines(StationSymbol symbol) {
        List<Links.Turn> passing = links.turnsAt(station).stream()
                .filter(turn -> !links.calls(turn.line(), station))
                .toList();
        if (passing.isEmpty() || symbol.kind() == StationSymbol.Kind.DISC) {
            return symbol;
        }
        Stream<Point2D> ends = DoubleStream.of(-1, 1)
                .mapToObj(side -> Ribbon.moved(
                        symbol.centre(),
                        symbol.angle() + Math.PI / 2,
                        side * (symbol.halfAcross() - 0.6 * scene.lineWidth())));
        return StationSymbol.capsule(
                Stream.concat(
                                ends,
                                passing.stream().map(turn -> fromMiddle(turn).getP1()))
                        .toList(),
                headingInMiddle(passing.get(0)),
                0.8 * scene.lineWidth());
    }

    StationSymbol symbol() {
        List<Link> here = links.at(station);
        Point2D centre = scene.centre(station);
        if (here.isEmpty() || here.stream().anyMatch(link -> link.isLoop() || link.hasPlainRoutes())) {
            double widest = here.stream()
                    .filter(link -> !link.isLoop())
                    .mapToDouble(scene::halfWidth)
                    .max()
                    .orElse(0);
            return StationSymbol.round(
                    StationSymbol.Kind.DISC, centre, Math.max(11 * scene.size(), widest + 3 * scene.size()));
        }
        List<Links.Turn> turns = links.turnsAt(station).stream()
                .filter(turn -> links.calls(turn.line(), station))
                .toList();
        List<Point2D> stops = new ArrayList<>(
                turns.stream().map(turn -> fromMiddle(turn).getP1()).toList());
        here.forEach(link -> link.lanes.stream()
                .filter(lane -> links.calls(lane.line(), station) && shortOfCentre(link, lane.line()) == 0)
                .forEach(lane -> stops.add(end(link, lane.line(), 0))));
        double width = scene.lineWidth();
        if (stops.isEmpty()) {
            return StationSymbol.round(StationSymbol.Kind.PASSED, centre, 0.6 * width);
        }
        Link widest = Collections.max(here, Comparator.comparingInt(link -> link.lanes.size()));
        if (stops.size() == 1 && widest.lanes.size() == 1) {
            return turns.isEmpty()
                    ? new StationSymbol(
                            StationSymbol.Kind.END,
                            stops.get(0),
                            links.bearing(widest, station),
                            0.42 * width,
                            1.55 * width,
                            0,
                            widest.lanes.get(0).line())
                    : new StationSymbol(
                            StationSymbol.Kind.TICK,
                            stops.get(0),
                            headingInMiddle(turns.get(0)),
                            0.38 * width,
                            1.7 * width,
                            0,
                            turns.get(0).line());
        }
        double margin = 0.5 * width + Math.max(3.2 * scene.size(), 1.7 * scene.unit());
        // Of the directions that the lines take here, the one that gives the slimmest capsule.
        return DoubleStream.concat(
                        DoubleStream.of(links.bearing(widest, station)),
                        turns.stream().limit(6).mapToDouble(this::headingInMiddle))
                .mapToObj(angle -> StationSymbol.capsule(stops, angle, margin))
                .reduce((best, other) ->
                        other.halfAlong() * other.halfAcross() < 0.9 * best.halfAlong() * best.halfAcross()
                                ? other
                                : best)
                .orElseThrow();
    }
}
