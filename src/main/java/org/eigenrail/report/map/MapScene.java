package org.eigenrail.report.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a map on one device: which stations and tracks are in view, and where. Symbols keep a readable size
 * at any zoom, and detail is dropped as stations crowd together.
 */
public final class MapScene {
    /** The link length in pixels at which symbols have their full size. */
    private static final double ROOMY = 130;

    /** Below this link length in pixels there are only thin lines and dots. */
    private static final double CROWDED = 22;

    /** Past so many tracks in view there is no time, and no room, for more than that. */
    private static final int MOST_IN_DETAIL = 2500;

    /** From this link length in pixels a line has a track each way, unless too many share a link. */
    private static final double CLOSE = 260;

    /** The width in pixels of a lane that has minutes written on it. */
    private static final double LANE_WITH_MINUTES = 13;

    private final Links links;
    private final Network network;
    private final Camera camera;
    private final Rectangle2D area;
    private final MapStyle style;
    private final double unit;
    private final double size;
    private final boolean sketch;
    private final boolean close;
    private final boolean showsMinutes;
    private final double linePitch;
    private final double lineWidth;
    private final Point2D[] centres;
    private final @Nullable Junction[] junctions;
    private final @Nullable StationSymbol[] symbols;
    private final Map<Link, Ribbon> ribbons = new HashMap<>();
    private final List<Integer> stations = new ArrayList<>();
    private final Map<Integer, Track> tracks = new LinkedHashMap<>();
    private final List<Link> visibleLinks = new ArrayList<>();

    /** {@code unit} is the size of a pixel in the device's coordinates. */
    public MapScene(Links links, Camera camera, Rectangle2D area, double unit) {
        this(links, camera, area, unit, MapStyle.PLANNER);
    }

    @API(status = INTERNAL)
    public MapScene(Links links, Camera camera, Rectangle2D area, double unit, MapStyle style) {
        this(links, camera, area, unit, style, MOST_IN_DETAIL);
    }

    MapScene(Links links, Camera camera, Rectangle2D area, double unit, MapStyle style, int mostInDetail) {
        this.links = links;
        this.network = links.network();
        this.camera = camera;
        this.area = area;
        this.unit = unit;
        this.style = style;
        double pixels = links.typicalLength() * camera.scale() / unit;
        size = unit * Math.max(0.2, Math.min(1.35, Math.pow(pixels / ROOMY, pixels < ROOMY ? 0.8 : 0.28)));
        double roomForALane = unit * Math.max(2.2, 0.5 * pixels / links.mostLanes());
        showsMinutes = !style.minutes().isEmpty() && pixels >= lengthForMinutes(links);
        boolean closerThanFitting = camera.scale() > 1.1 * Camera.closestFit(links, unit);
        close = !style.forPublic()
                && !showsMinutes
                && pixels >= CLOSE
                && closerThanFitting
                && roomForALane >= 12 * unit;
        lineWidth = 0.82 * Math.min(roomForALane, Math.max(6.8 * size, (style.forPublic() ? 5.4 : 4) * unit));
        linePitch =
                showsMinutes ? LANE_WITH_MINUTES * unit : close ? Math.min(roomForALane, 15 * size) : lineWidth / 0.82;
        centres = new Point2D[network.stations().size()];
        junctions = new Junction[centres.length];
        symbols = new StationSymbol[centres.length];
        Rectangle2D near = grown(area, 90 * size);
        for (int station = 0; station < centres.length; station++) {
            centres[station] = camera.toDevice(links.position(station));
            if (near.contains(centres[station])) {
                stations.add(station);
            }
        }
        links.all().stream().filter(link -> crosses(link, near)).forEach(visibleLinks::add);
        sketch = pixels < CROWDED
                || visibleLinks.stream().mapToInt(link -> link.lanes.size()).sum() > mostInDetail;
        for (Link link : visibleLinks) {
            if (link.isLoop()) {
                addLoops(link);
            } else {
                addLanes(link);
            }
        }
    }

    /** The length of a typical link, in pixels, from which there is room for minutes. */
    @API(status = INTERNAL)
    public static double lengthForMinutes(Links links) {
        return Math.max(120, 60 + 1.1 * LANE_WITH_MINUTES * links.mostLanes());
    }

    private boolean crosses(Link link, Rectangle2D box) {
        Point2D from = centres[link.from];
        for (int next = 0; next <= link.bends.size(); next++) {
            Point2D to = next == link.bends.size() ? centres[link.to] : camera.toDevice(link.bends.get(next));
            if (box.intersectsLine(from.getX(), from.getY(), to.getX(), to.getY())) {
                return true;
            }
            from = to;
        }
        return false;
    }

    private void addLanes(Link link) {
        if (sketch && link.bends.isEmpty()) {
            // A sketch has no lanes, and may have very many links.
            for (int route : link.routes) {
                Point2D start = centres[network.origin(route)];
                Point2D end = centres[network.destination(route)];
                tracks.put(route, new Track.Straight(start.getX(), start.getY(), end.getX(), end.getY()));
            }
            return;
        }
        for (int index = 0; index < link.lanes.size(); index++) {
            Link.Lane lane = link.lanes.get(index);
            for (int route : lane.routes()) {
                boolean forwards = network.origin(route) == link.from;
                tracks.put(
                        route,
                        ribbon(link).track(aside(link, index) + (forwards ? 1 : -1) * keepingRight(lane), forwards));
            }
        }
    }

    Ribbon ribbon(Link link) {
        return ribbons.computeIfAbsent(
                link,
                any -> new Ribbon(
                        Stream.of(
                                        Stream.of(centres[link.from]),
                                        link.bends.stream().map(camera::toDevice),
                                        Stream.of(centres[link.to]))
                                .flatMap(points -> points)
                                .toList(),
                        bendRadius(link)));
    }

    Junction junction(int station) {
        Junction known = junctions[station];
        if (known == null) {
            known = new Junction(this, station);
            junctions[station] = known;
        }
        return known;
    }

    StationSymbol symbol(int station) {
        StationSymbol known = symbols[station];
        if (known == null) {
            known = sketch
                    ? StationSymbol.round(StationSymbol.Kind.DISC, centres[station], 11 * size)
                    : junction(station).symbol();
            symbols[station] = known;
        }
        return known;
    }

    private void addLoops(Link link) {
        Point2D centre = centres[link.from];
        List<Double> taken = bearings(link.from);
        double radius = 24 * size + radius(link.from) / 2;
        for (int route : link.routes) {
            double outward = widestGap(taken);
            taken.add(outward);
            tracks.put(
                    route,
                    new Track.Loop(
                            centre.getX() + radius * Math.cos(outward),
                            centre.getY() + radius * Math.sin(outward),
                            radius,
                            outward));
        }
    }

    private static double widestGap(List<Double> bearings) {
        List<Double> sorted = bearings.stream()
                .map(bearing -> Math.IEEEremainder(bearing, 2 * Math.PI))
                .sorted()
                .toList();
        double middle = -Math.PI / 2;
        double widest = 0;
        for (int i = 0; i < sorted.size(); i++) {
            double gap = (i + 1 < sorted.size() ? sorted.get(i + 1) : sorted.get(0) + 2 * Math.PI) - sorted.get(i);
            if (gap > widest + 1e-6) {
                widest = gap;
                middle = sorted.get(i) + gap / 2;
            }
        }
        return middle;
    }

    /** The directions in which tracks leave a station, its loops included once they are placed. */
    List<Double> bearings(int station) {
        List<Double> bearings = new ArrayList<>();
        for (Link link : links.at(station)) {
            if (!link.isLoop()) {
                bearings.add(links.bearing(link, station));
            } else {
                link.routes.stream()
                        .map(tracks::get)
                        .filter(Objects::nonNull)
                        .forEach(loop -> bearings.add(((Track.Loop) loop).outward()));
            }
        }
        return bearings;
    }

    /** From the middle of one of a link's lanes to the next. Wide bundles of routes close up, so that their stations do not swell. */
    double pitch(Link link) {
        if (!link.hasPlainRoutes()) {
            return linePitch;
        }
        int count = link.lanes.size();
        // On a single track the lanes close up into one stroke.
        double plain = size
                * (link.routes.stream().allMatch(links::isOnSingleTrack)
                        ? 2.6
                        : count <= 2 ? 9.5 : count <= 8 ? 6.5 : 52.0 / count);
        return showsMinutes || link.lanes.get(count - 1).line() >= 0 ? Math.max(plain, linePitch) : plain;
    }

    /** How far a lane lies to the right of its link's middle. */
    double aside(Link link, int lane) {
        return (lane - (link.lanes.size() - 1) / 2.0) * pitch(link);
    }

    /** How far each direction of a line lies from the middle of its lane. */
    double keepingRight(Link.Lane lane) {
        return !runsBothWays(lane) ? 0 : close ? 0.22 * linePitch : 0.34 * lineWidth;
    }

    boolean runsBothWays(Link.Lane lane) {
        return lane.routes().stream()
                .anyMatch(route ->
                        network.origin(route) != network.origin(lane.routes().get(0)));
    }

    /** Whether a lane is drawn with a track and an arrow for each route. */
    boolean showsTracks(Link.Lane lane) {
        return lane.line() < 0
                || close
                || (!style.selected().isEmpty()
                        && lane.routes().stream()
                                .anyMatch(route -> style.selected()
                                        .contains(network.routes().get(route).id())));
    }

    double lineWidth() {
        return lineWidth;
    }

    /** The width of one direction of a line, where each has a track. */
    double trackWidth() {
        return close ? 0.28 * linePitch : 0.46 * lineWidth;
    }

    double bendRadius(Link link) {
        return halfWidth(link) + 2.4 * lineWidth;
    }

    boolean showsMinutes() {
        return showsMinutes;
    }

    MapStyle style() {
        return style;
    }

    Links allLinks() {
        return links;
    }

    boolean isOnSingleTrack(int route) {
        return links.isOnSingleTrack(route);
    }

    /** From the middle of a bundle to its edge. */
    double halfWidth(Link link) {
        return link.lanes.size() * pitch(link) / 2;
    }

    public Network network() {
        return network;
    }

    Rectangle2D area() {
        return area;
    }

    public double unit() {
        return unit;
    }

    /** The size of symbols: about one pixel when there is room, and less when zoomed out. */
    public double size() {
        return size;
    }

    boolean isSketch() {
        return sketch;
    }

    /** The stations in view. */
    List<Integer> stations() {
        return stations;
    }

    /** The tracks in view, by route. */
    Map<Integer, Track> tracks() {
        return tracks;
    }

    /** The routes that begin or end at a station, in view or not. */
    Stream<Integer> routesAt(int station) {
        return links.at(station).stream().flatMap(link -> link.routes.stream());
    }

    List<Link> links() {
        return visibleLinks;
    }

    public Optional<Track> track(int route) {
        return Optional.ofNullable(tracks.get(route));
    }

    public Point2D centre(int station) {
        return centres[station];
    }

    /** The radius of a circle that holds a station's sign, and is large enough to click. */
    public double radius(int station) {
        return Math.max(symbol(station).radius(), 11 * size);
    }

    /** The nearest station whose rim is within a reach of a point. */
    public Optional<Integer> stationAt(Point2D point, double reach) {
        return stations.stream()
                .filter(station -> centres[station].distance(point) <= radius(station) + reach)
                .min(Comparator.comparingDouble(station -> centres[station].distance(point)));
    }

    /** The route of the nearest track within a reach of a point. */
    public Optional<Integer> routeAt(Point2D point, double reach) {
        return tracks.entrySet().stream()
                .filter(entry -> entry.getValue().distance(point) <= reach)
                .min(Comparator.comparingDouble(entry -> entry.getValue().distance(point)))
                .map(Map.Entry::getKey);
    }

    public static Ellipse2D disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }
}
