package org.eigenrail.report.map;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.report.Typeface;

/** Places station names clear of the tracks, and times and vehicles beside them. What finds no room is left out. */
public final class MapLabels {
    /** A station's name. Its lines are flush with the side that faces the station: 0 is left and 1 right. */
    record Name(int station, List<String> lines, LabelBox box, double flush, boolean overTracks) {}

    /** One route's share of a caption: its time unless that repeats the one before, a vehicle symbol, and a count. */
    record Figures(int route, String time, String vehicles, double start, double symbol, double end) {}

    /** The figures of all routes that run one way along a link. */
    record Caption(List<Figures> figures, LabelBox box) {}

    static final double LEADING = 1.15;
    static final double SYMBOL_WIDTH = 1.05;
    private static final int DIRECTIONS = 16;
    private static final int MOST_LINES = 3;
    private static final double FULLNESS_FOR_CAPTIONS = 0.68;

    private final MapScene scene;
    private final Network network;
    private final boolean searched;
    private final Font nameFont;
    private final Font captionFont;
    private final List<Name> names = new ArrayList<>();
    private final List<Caption> captions = new ArrayList<>();

    /** Captions are first only tried, so that names can leave room for them, and placed after the names. */
    private boolean placing;

    private boolean withUnit;

    /** The stations that come {@code first}, by id, get their names placed before the others. */
    public MapLabels(MapScene scene, Set<String> first) {
        this.scene = scene;
        network = scene.network();
        searched = scene.hasRequirements();
        double fullness = scene.size() / scene.unit();
        nameFont = Typeface.strong(typeSize(6 + 7 * fullness));
        captionFont = Typeface.regular(typeSize(6.5 + 5 * fullness));
        if (scene.stations().isEmpty() && scene.tracks().isEmpty()) {
            return;
        }
        Occupancy taken =
                new Occupancy(MapScene.grown(scene.area(), 200 * scene.unit()), scene.centre(0), 2 * scene.unit());
        List<Integer> stations = scene.stations().stream()
                .filter(station -> !scene.isSketch()
                        || first.contains(network.stations().get(station).id()))
                .limit(scene.isSketch() ? 40 : Long.MAX_VALUE)
                .toList();
        if (!scene.isSketch()) {
            scene.tracks().values().forEach(track -> taken.mark(track, 1.5 * scene.size()));
        }
        stations.forEach(station -> taken.mark(scene.centre(station), scene.radius(station)));
        // A few scattered captions on a crowded map would be clutter; the tooltips have them all.
        List<Links.Link> captioned = scene.isSketch() || fullness < FULLNESS_FOR_CAPTIONS ? List.of() : scene.links();
        // All times carry their unit or none does: it is dropped if that lets more of them show.
        captioned.forEach(link -> caption(link, taken));
        List<Caption> shortOnes = List.copyOf(captions);
        captions.clear();
        withUnit = fullness >= 1;
        if (withUnit) {
            captioned.forEach(link -> caption(link, taken));
            withUnit = captions.size() == shortOnes.size();
        }
        (withUnit ? captions : shortOnes).forEach(caption -> taken.wish(caption.box()));
        captions.clear();
        placing = true;
        stations.stream()
                .sorted(Comparator.<Integer, Boolean>comparing(station ->
                                !first.contains(network.stations().get(station).id()))
                        .thenComparingInt(station -> -scene.bearings(station).size()))
                .forEach(station -> name(station, taken));
        captioned.forEach(link -> caption(link, taken));
    }

    /** In steps of half a pixel, so that zooming finds most letters drawn already. */
    private double typeSize(double pixels) {
        return scene.unit() * Math.max(9.5, Math.rint(2 * pixels) / 2);
    }

    private void name(int station, Occupancy taken) {
        Point2D centre = scene.centre(station);
        List<Double> bearings = scene.bearings(station);
        boolean inView = scene.area().contains(centre);
        List<Integer> near = scene.stations().stream()
                .filter(other -> other != station && scene.centre(other).distance(centre) < 16 * nameFont.getSize2D())
                .toList();
        List<Rectangle2D> neighbours = names.stream()
                .map(Name::box)
                .filter(box -> box.distance(centre) < 18 * nameFont.getSize2D())
                .map(this::surroundings)
                .toList();
        double[] free = new double[DIRECTIONS];
        Arrays.fill(free, Math.PI);
        for (double bearing : bearings) {
            for (int step = 0; step < DIRECTIONS; step++) {
                double turns = (bearing - direction(step)) / (2 * Math.PI);
                free[step] = Math.min(free[step], 2 * Math.PI * Math.abs(turns - Math.rint(turns)));
            }
        }
        Name best = null;
        double least = Integer.MAX_VALUE;
        for (List<String> lines : wordings(network.stations().get(station).name())) {
            double width = lines.stream()
                    .mapToDouble(line -> Typeface.width(nameFont, line))
                    .max()
                    .orElse(0);
            double height = (lines.size() * LEADING - 0.2) * nameFont.getSize2D();
            for (int step = 0; step < 2 * DIRECTIONS; step++) {
                double direction = direction(step);
                int further = step / DIRECTIONS;
                LabelBox box = LabelBox.beside(
                        centre,
                        scene.radius(station) + (3.5 + 6 * further) * scene.unit() + scene.size(),
                        direction,
                        width,
                        height);

                double cost = 3.0 * further
                        + 1.5 * (lines.size() - 1)
                        - Math.min(free[step % DIRECTIONS], 1.5)
                        + (step % 4 == 0 ? 0 : step % 2 == 0 ? 0.3 : 0.6)
                        + 0.001 * step
                        + (inView && !scene.area().contains(box.level()) ? 60 : 0);
                int clash = cost < least ? taken.clash(box) : Integer.MAX_VALUE;
                if (clash == Integer.MAX_VALUE) {
                    continue;
                }
                int onTracks = clash / Occupancy.TRACK_CLASH;
                cost += (onTracks > 0 ? 4 + 0.12 * onTracks : 0)
                        + Math.min(3.2, 0.15 * (clash % Occupancy.TRACK_CLASH));
                if (cost < least) {
                    cost += (neighbours.stream().anyMatch(box.level()::intersects) ? 5 : 0)
                            + (isAmbiguous(box, station, near) ? 30 : 0);
                }
                if (cost < least) {
                    least = cost;
                    double side = Math.cos(direction);
                    best = new Name(station, lines, box, side > 0.5 ? 0 : side < -0.5 ? 1 : 0.5, onTracks > 0);
                }
            }
        }
        if (best != null) {
            names.add(best);
            LabelBox box = best.box();
            taken.mark(new LabelBox(box.x(), box.y(), box.width() + 4 * scene.unit(), box.height(), 0));
        }
    }

    /** Clockwise from the top. */
    private static double direction(int step) {
        return 2 * Math.PI * step / DIRECTIONS - Math.PI / 2;
    }

    /** The space round a name in which another would read as more of it. */
    private Rectangle2D surroundings(LabelBox box) {
        double em = nameFont.getSize2D();
        return new LabelBox(box.x(), box.y(), box.width() + 2.4 * em, box.height() + 1.1 * em, 0).level();
    }

    /** Whether a name in this box could be taken for that of another station. */
    private boolean isAmbiguous(LabelBox box, int station, List<Integer> others) {
        double own = box.distance(scene.centre(station)) - scene.radius(station);
        return others.stream()
                .anyMatch(other -> box.distance(scene.centre(other)) - scene.radius(other) < own + 3 * scene.unit());
    }

    /** The name as it fits a comfortable width, and broken in two if that is another way. */
    private List<List<String>> wordings(String name) {
        List<String> lines = new ArrayList<>(Typeface.wrap(nameFont, name, 13 * nameFont.getSize2D()));
        if (lines.size() > MOST_LINES) {
            lines.subList(MOST_LINES, lines.size()).clear();
            lines.set(MOST_LINES - 1, lines.get(MOST_LINES - 1) + "…");
        }
        String line = lines.get(0);
        OptionalInt middle = IntStream.range(3, line.length() - 3)
                .filter(at -> line.charAt(at) == ' ' || line.charAt(at) == '-')
                .reduce((one, other) ->
                        Math.abs(2 * one - line.length()) <= Math.abs(2 * other - line.length()) ? one : other);
        return lines.size() > 1 || middle.isEmpty()
                ? List.of(lines)
                : List.of(
                        lines,
                        List.of(
                                line.substring(0, middle.getAsInt() + 1).strip(),
                                line.substring(middle.getAsInt() + 1)));
    }

    private void caption(Links.Link link, Occupancy taken) {
        double height = captionFont.getSize2D();
        if (link.from() == link.to()) {
            for (int route : link.routes()) {
                Track.Loop loop = (Track.Loop) scene.track(route).orElseThrow();
                List<Figures> figures = figures(List.of(route));
                Point2D centre = new Point2D.Double(loop.x(), loop.y());
                DoubleStream.of(0, 0.8, -0.8, 1.6, -1.6)
                        .mapToObj(turn -> LabelBox.beside(
                                centre,
                                loop.radius() + 9 * scene.size() + 2 * scene.unit(),
                                loop.outward() + turn,
                                width(figures),
                                height))
                        .filter(box -> taken.clash(box) < Occupancy.TRACK_CLASH)
                        .findFirst()
                        .ifPresent(box -> add(figures, box, taken));
            }
            return;
        }
        captionOneWay(link, link.from(), link.to(), taken);
        captionOneWay(link, link.to(), link.from(), taken);
    }

    /** The caption stands on the right of the direction of travel, as its tracks do. */
    private void captionOneWay(Links.Link link, int from, int to, Occupancy taken) {
        List<Integer> routes = link.routes().stream()
                .filter(route -> network.origin(route) == from)
                .toList();
        Point2D start = scene.centre(from);
        Point2D end = scene.centre(to);
        Track middle = new Track.Straight(start.getX(), start.getY(), end.getX(), end.getY());
        double room = middle.length() - scene.radius(from) - scene.radius(to);
        double height = captionFont.getSize2D();
        if (routes.isEmpty() || room < 3 * height) {
            return;
        }
        double heading = middle.heading(0);
        double aside = scene.halfWidth(link.routes().size()) + 0.5 * height + 2.5 * scene.unit() + scene.size();
        double upright = Math.IEEEremainder(heading + 1e-6, Math.PI) - 1e-6;
        List<Figures> figures = figures(routes);
        for (double share : new double[] {0.5, 0.4, 0.6, 0.3, 0.7}) {
            Point2D at = middle.at(share);
            LabelBox box = new LabelBox(
                    at.getX() - aside * Math.sin(heading),
                    at.getY() + aside * Math.cos(heading),
                    width(figures),
                    height,
                    upright);
            if (width(figures) + 2 * Math.abs(share - 0.5) * middle.length() < room
                    && taken.clash(box) < Occupancy.TRACK_CLASH) {
                add(figures, box, taken);
                return;
            }
        }
    }

    private void add(List<Figures> figures, LabelBox box, Occupancy taken) {
        captions.add(new Caption(figures, box));
        if (placing) {
            taken.mark(box);
        }
    }

    private List<Figures> figures(List<Integer> routes) {
        double em = captionFont.getSize2D();
        List<Figures> figures = new ArrayList<>();
        long lastTime = -1;
        for (int index : routes) {
            Route route = network.routes().get(index);
            String time = route.time() == lastTime
                    ? ""
                    : withUnit
                            ? network.unit().words(route.time())
                            : network.unit().number(route.time());
            String vehicles = route.capacity() == null
                    ? Integer.toString(route.vehicles())
                    : (route.vehicles() == 0 ? "" : route.vehicles() + ", ") + "max " + route.capacity();
            // Where the search places a line's vehicles, the routes that start with none need not say so.
            boolean silent = searched && vehicles.equals("0") && network.lineIndexOf(index) >= 0;
            if (silent && time.isEmpty()) {
                continue;
            }
            double start = figures.isEmpty() ? 0 : width(figures) + 0.4 * em;
            if (silent) {
                double end = start + Typeface.width(captionFont, time);
                figures.add(new Figures(index, time, "", start, end, end));
                lastTime = route.time();
                continue;
            }
            double symbol = start + (time.isEmpty() ? 0 : Typeface.width(captionFont, time) + 0.45 * em);
            figures.add(new Figures(
                    index,
                    time,
                    vehicles,
                    start,
                    symbol,
                    symbol + (SYMBOL_WIDTH + 0.18) * em + Typeface.width(captionFont, vehicles)));
            lastTime = route.time();
        }
        return figures;
    }

    private static double width(List<Figures> figures) {
        return figures.get(figures.size() - 1).end();
    }

    Font nameFont() {
        return nameFont;
    }

    Font captionFont() {
        return captionFont;
    }

    List<Name> names() {
        return names;
    }

    List<Caption> captions() {
        return captions;
    }

    /** The station whose name is under a point. */
    public Optional<Integer> stationAt(Point2D point) {
        return names.stream()
                .filter(name -> name.box().offsetOf(point).isPresent())
                .map(Name::station)
                .findFirst();
    }

    /** The route whose figures are under a point. */
    public Optional<Integer> routeAt(Point2D point) {
        return captions.stream()
                .flatMap(caption -> caption.box().offsetOf(point).stream()
                        .boxed()
                        .flatMap(offset -> caption.figures().stream().filter(figures -> offset <= figures.end())))
                .map(Figures::route)
                .findFirst();
    }
}
