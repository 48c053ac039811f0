package org.eigenrail.report.map;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.network.Network;
import org.eigenrail.report.Badge;
import org.eigenrail.report.Typeface;
import org.jspecify.annotations.Nullable;

/** Places station names clear of the tracks, with the badges of the lines that end there. What finds no room is left out. */
public final class MapLabels {
    /** A station's name, and rows of badges under it. They are flush with the side that faces the station: 0 is left and 1 right.
     * A name that had to stand further off has a thin line that points at its station. */
    record Name(
            int station,
            List<String> lines,
            List<List<Badge>> badges,
            LabelBox box,
            double flush,
            boolean overTracks,
            @Nullable Line2D pointer) {}

    static final double LEADING = 1.15;

    /** The size of a badge's type, and the height of a row of them, in sizes of a name's type. */
    static final double BADGE_TYPE = 0.84;

    static final double BADGE_ROW = 1.32;

    private static final int DIRECTIONS = 16;
    private static final int MOST_LINES = 3;
    private static final int MOST_TRIES = 4;

    private final MapScene scene;
    private final Network network;
    private final Font nameFont;
    private final Font captionFont;
    private final double em;
    private final Map<Integer, Name> names = new LinkedHashMap<>();
    private final List<Captions.Caption> captions;

    /** The stations that come {@code first}, by id, get their names placed before the others. */
    public MapLabels(MapScene scene, Set<String> first) {
        this(scene, first, List.of(), false);
    }

    /** Names as many stations as it can: those that found no room go first in the next try. It is too slow for the screen. */
    static MapLabels thorough(MapScene scene, Set<String> first) {
        List<Integer> hardest = new ArrayList<>();
        MapLabels last = new MapLabels(scene, first, hardest, true);
        MapLabels best = last;
        for (int attempt = 0;
                attempt < MOST_TRIES
                        && !scene.isSketch()
                        && !best.lacking().isEmpty()
                        && best.lacking().size() < 3 + scene.stations().size() / 8;
                attempt++) {
            hardest.addAll(0, last.lacking());
            last = new MapLabels(scene, first, hardest, true);
            best = last.shortcoming() < best.shortcoming() ? last : best;
        }
        return best;
    }

    private MapLabels(MapScene scene, Set<String> first, List<Integer> hardest, boolean mayPoint) {
        this.scene = scene;
        network = scene.network();
        double fullness = scene.size() / scene.unit();
        nameFont = Typeface.strong(
                typeSize(scene.style().forPublic() ? Math.max(11, 6 + 7 * fullness) : 6 + 7 * fullness));
        captionFont = Typeface.regular(typeSize(6.5 + 5 * fullness));
        em = nameFont.getSize2D();
        if (scene.stations().isEmpty() && scene.tracks().isEmpty()) {
            captions = List.of();
            return;
        }
        OccupancyRaster taken = new OccupancyRaster(
                MapScene.grown(scene.area(), 200 * scene.unit()), scene.centre(0), 2 * scene.unit());
        List<Integer> stations = scene.stations().stream()
                .filter(station -> !scene.isSketch()
                        || first.contains(network.stations().get(station).id()))
                .limit(scene.isSketch() ? 40 : Long.MAX_VALUE)
                .toList();
        if (!scene.isSketch()) {
            scene.links().forEach(link -> mark(link, taken));
        }
        stations.forEach(station -> taken.mark(scene.symbol(station)));
        Captions wanted = new Captions(scene, captionFont, taken);
        Stream.concat(
                        hardest.stream(),
                        stations.stream()
                                .sorted(Comparator.<Integer, Boolean>comparing(station -> !first.contains(
                                                network.stations().get(station).id()))
                                        .thenComparingInt(station ->
                                                -scene.bearings(station).size())))
                .distinct()
                .forEach(station -> name(
                        station,
                        taken,
                        first.contains(network.stations().get(station).id()),
                        mayPoint));
        captions = wanted.place();
    }

    private void mark(Link link, OccupancyRaster taken) {
        for (int lane = 0; lane < link.lanes.size(); lane++) {
            if (link.isLoop() || link.lanes.get(lane).line() < 0) {
                link.lanes
                        .get(lane)
                        .routes()
                        .forEach(route -> taken.mark(scene.track(route).orElseThrow(), 1.5 * scene.size()));
            } else {
                taken.mark(scene.ribbon(link).track(scene.aside(link, lane), true), 0.45 * scene.pitch(link));
            }
        }
    }

    /** In steps of half a pixel, so that zooming finds most letters drawn already. */
    private double typeSize(double pixels) {
        return scene.unit() * Math.max(9.5, Math.rint(2 * pixels) / 2);
    }

    private void name(int station, OccupancyRaster taken, boolean hasHalo, boolean mayPoint) {
        Choice choice = new Choice(station, taken, hasHalo);
        List<Badge> ending =
                scene.isSketch() ? List.of() : scene.allLinks().badges().at(station);
        List<List<String>> wordings = wordings(network.stations().get(station).name());
        for (List<String> lines : wordings) {
            if (!ending.isEmpty()) {
                choice.tryLevel(lines, Badge.rows(ending, BADGE_TYPE * em, 11 * em), 0);
                choice.tryLevel(lines, Badge.rows(ending, BADGE_TYPE * em, 6 * em), 0.5);
            }
            choice.tryLevel(
                    lines, List.of(), ending.isEmpty() ? 0 : scene.style().forPublic() ? 7 : 4);
        }
        if (scene.style().forPublic() && ending.isEmpty()) {
            choice.trySlanted(wordings.get(0));
        }
        if (mayPoint && (choice.best == null || choice.best.overTracks())) {
            wordings.forEach(choice::tryPointing);
        }
        Name best = choice.best;
        if (best != null) {
            Optional.ofNullable(best.pointer()).map(MapLabels::along).ifPresent(taken::mark);
            names.put(station, best);
            LabelBox box = best.box();
            taken.mark(new LabelBox(box.x(), box.y(), box.width() + 4 * scene.unit(), box.height(), box.angle()));
        }
    }

    /** The search for the best place of one name. */
    private final class Choice {
        private final int station;
        private final OccupancyRaster taken;
        private final StationSymbol symbol;
        private final double margin;
        private final List<Integer> near;
        private final List<Rectangle2D> neighbours;

        /** By direction, the angle to the nearest track. */
        private final double[] free = new double[DIRECTIONS];

        private @Nullable Name best;
        private double least = Integer.MAX_VALUE;

        Choice(int station, OccupancyRaster taken, boolean hasHalo) {
            this.station = station;
            this.taken = taken;
            symbol = scene.isSketch()
                    ? scene.symbol(station)
                    : scene.junction(station).withPassingLines(scene.symbol(station));
            margin = 3.5 * scene.unit() + scene.size() * (hasHalo && symbol.kind() != StationSymbol.Kind.DISC ? 4 : 1);
            Point2D centre = symbol.centre();
            near = scene.stations().stream()
                    .filter(other -> other != station && scene.centre(other).distance(centre) < 16 * em)
                    .toList();
            neighbours = names.values().stream()
                    .map(Name::box)
                    .filter(box -> box.angle() == 0 && box.distance(centre) < 18 * em)
                    // Within so much space round a name, another would read as more of it.
                    .map(box ->
                            new LabelBox(box.x(), box.y(), box.width() + 2.4 * em, box.height() + 1.1 * em, 0).level())
                    .toList();
            Arrays.fill(free, Math.PI);
            for (double bearing : scene.bearings(station)) {
                Arrays.setAll(
                        free,
                        step -> Math.min(
                                free[step], Math.abs(Math.IEEEremainder(bearing - direction(step), 2 * Math.PI))));
            }
        }

        private double width(List<String> lines) {
            return lines.stream()
                    .mapToDouble(line -> Typeface.width(nameFont, line))
                    .max()
                    .orElse(0);
        }

        private double gap(int step) {
            double lane = symbol.kind() == StationSymbol.Kind.DISC ? 0 : scene.lineWidth();
            return Math.max(lane, symbol.reach(direction(step))) + margin + (step < DIRECTIONS ? 0 : 6 * scene.unit());
        }

        void tryLevel(List<String> lines, List<List<Badge>> badges, double drawback) {
            double width = Math.max(
                    width(lines),
                    badges.stream()
                            .mapToDouble(row -> Badge.width(row, BADGE_TYPE * em))
                            .max()
                            .orElse(0));
            double height = (lines.size() * LEADING - 0.2 + badges.size() * BADGE_ROW) * em;
            for (int step = 0; step < 2 * DIRECTIONS; step++) {
                double side = Math.cos(direction(step));
                consider(
                        new Name(
                                station,
                                lines,
                                badges,
                                LabelBox.beside(symbol.centre(), gap(step), direction(step), width, height),
                                side > 0.5 ? 0 : side < -0.5 ? 1 : 0.5,
                                false,
                                null),
                        drawback
                                + (step < DIRECTIONS ? 0 : 3)
                                + 1.5 * (lines.size() - 1)
                                - Math.min(free[step % DIRECTIONS], 1.5)
                                + (step % 4 == 0 ? 0 : step % 2 == 0 ? 0.3 : 0.6)
                                + 0.001 * step);
            }
        }

        /** A name that rises to the right fits between close stops on a level line. */
        void trySlanted(List<String> lines) {
            double width = width(lines);
            double height = (lines.size() * LEADING - 0.2) * em;
            for (int step : new int[] {DIRECTIONS / 8, 5 * DIRECTIONS / 8}) {
                Point2D middle = Ribbon.moved(symbol.centre(), direction(step), gap(step) + height / 2 + width / 2);
                boolean above = step < DIRECTIONS / 2;
                consider(
                        new Name(
                                station,
                                lines,
                                List.of(),
                                new LabelBox(middle.getX(), middle.getY(), width, height, -Math.PI / 4),
                                above ? 0 : 1,
                                false,
                                null),
                        above ? 6.2 : 6.4);
            }
        }

        /** Takes the nearest free place further off, if there is one that a straight line can reach. */
        void tryPointing(List<String> lines) {
            double height = (lines.size() * LEADING - 0.2) * em;
            for (int place = 0; place < 6 * DIRECTIONS && (best == null || best.overTracks()); place++) {
                int step = place % DIRECTIONS;
                int further = 1 + place / DIRECTIONS;
                double distance = gap(step) + 1.3 * em * further;
                LabelBox box = LabelBox.beside(symbol.centre(), distance, direction(step), width(lines), height);
                Line2D pointer = new Line2D.Double(
                        Ribbon.moved(symbol.centre(), direction(step), gap(step)),
                        Ribbon.moved(symbol.centre(), direction(step), distance - 0.2 * em));
                if (free[step] > 0.3
                        && scene.area().contains(box.level())
                        && taken.clash(box) < OccupancyRaster.TRACK_CLASH
                        && taken.clash(along(pointer)) < Integer.MAX_VALUE) {
                    double side = Math.cos(direction(step));
                    pointer.setLine(
                            Ribbon.moved(symbol.centre(), direction(step), gap(step) - margin), pointer.getP2());
                    best = new Name(
                            station, lines, List.of(), box, side > 0.5 ? 0 : side < -0.5 ? 1 : 0.5, false, pointer);
                }
            }
        }

        private void consider(Name name, double drawback) {
            LabelBox box = name.box();
            double cost = drawback
                    + (scene.area().contains(symbol.centre()) && !scene.area().contains(box.level()) ? 60 : 0);
            int clash = cost < least ? taken.clash(box) : Integer.MAX_VALUE;
            if (clash == Integer.MAX_VALUE) {
                return;
            }
            int onTracks = clash / OccupancyRaster.TRACK_CLASH;
            cost += (onTracks == 0 ? 0 : (scene.style().forPublic() ? 40 : 8) + 0.12 * onTracks)
                    + Math.min(3.2, 0.15 * (clash % OccupancyRaster.TRACK_CLASH));
            if (cost < least) {
                cost += (box.angle() == 0 && neighbours.stream().anyMatch(box.level()::intersects) ? 5 : 0)
                        + (isAmbiguous(box) ? 30 : 0);
            }
            if (cost < least) {
                least = cost;
                best = new Name(station, name.lines(), name.badges(), box, name.flush(), onTracks > 0, null);
            }
        }

        /** Whether a name in this box could be taken for that of another station. */
        private boolean isAmbiguous(LabelBox box) {
            double gap = gapTo(box, symbol);
            return near.stream().anyMatch(other -> gapTo(box, scene.symbol(other)) < gap + 3 * scene.unit());
        }
    }

    private static LabelBox along(Line2D line) {
        Point2D middle = Ribbon.between(line.getP1(), line.getP2(), 0.5);
        return new LabelBox(
                middle.getX(),
                middle.getY(),
                line.getP1().distance(line.getP2()),
                3,
                Ribbon.heading(line.getP1(), line.getP2()) + 1e-9);
    }

    private static double gapTo(LabelBox box, StationSymbol symbol) {
        double distance = box.distance(symbol.centre());
        return distance
                - (symbol.kind() == StationSymbol.Kind.CAPSULE
                        ? symbol.reach(Ribbon.heading(symbol.centre(), new Point2D.Double(box.x(), box.y())))
                        : symbol.radius());
    }

    /** Clockwise from the top. */
    private static double direction(int step) {
        return 2 * Math.PI * step / DIRECTIONS - Math.PI / 2;
    }

    /** The name as it fits a comfortable width, and broken in two if that is another way. */
    private List<List<String>> wordings(String name) {
        List<String> lines = new ArrayList<>(Typeface.wrap(nameFont, name, 13 * em));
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

    Font nameFont() {
        return nameFont;
    }

    Font captionFont() {
        return captionFont;
    }

    Collection<Name> names() {
        return names.values();
    }

    Optional<Point2D> middleOfName(int station) {
        return Optional.ofNullable(names.get(station))
                .map(name -> new Point2D.Double(name.box().x(), name.box().y()));
    }

    /** The stations in view that have no name, or one that lies over a track. */
    List<Integer> lacking() {
        return scene.stations().stream()
                .filter(station -> Optional.ofNullable(names.get(station))
                        .map(name -> isFlawed(name) || name.pointer() != null)
                        .orElse(true))
                .toList();
    }

    /** A name over a track counts 1, as do four that need a pointer. A missing name counts more than all of those could. */
    long shortcoming() {
        return (long) (scene.stations().size() - names.size())
                        * scene.stations().size()
                + names().stream().filter(this::isFlawed).count()
                + (names().stream().filter(name -> name.pointer() != null).count() + 3) / 4;
    }

    /** A hub may have no room for the badges of all its lines, but the end of a single line must have its own. */
    private boolean isFlawed(Name name) {
        return name.overTracks()
                || (name.badges().isEmpty()
                        && scene.symbol(name.station()).kind() == StationSymbol.Kind.END
                        && !scene.allLinks().badges().at(name.station()).isEmpty());
    }

    List<Captions.Caption> captions() {
        return captions;
    }

    /** The station whose name is under a point. */
    public Optional<Integer> stationAt(Point2D point) {
        return names().stream()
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
                .map(Captions.Figures::route)
                .findFirst();
    }
}
