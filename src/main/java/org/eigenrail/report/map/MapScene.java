package org.eigenrail.report.map;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eigenrail.network.Network;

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

    private final Links links;
    private final Network network;
    private final Rectangle2D area;
    private final double unit;
    private final double size;
    private final boolean sketch;
    private final Point2D[] centres;
    private final double[] radii;
    private final double[] lanes;
    private final List<Integer> stations = new ArrayList<>();
    private final Map<Integer, Track> tracks = new LinkedHashMap<>();
    private final List<Links.Link> visibleLinks = new ArrayList<>();

    /** {@code unit} is the size of a pixel in the device's coordinates. */
    public MapScene(Links links, Camera camera, Rectangle2D area, double unit) {
        this.links = links;
        this.network = links.network();
        this.area = area;
        this.unit = unit;
        double pixels = links.typicalLength() * camera.scale() / unit;
        size = unit * Math.max(0.2, Math.min(1.35, Math.pow(pixels / ROOMY, pixels < ROOMY ? 0.8 : 0.28)));
        centres = new Point2D[network.stations().size()];
        radii = new double[centres.length];
        lanes = new double[network.routes().size()];
        Rectangle2D near = grown(area, 90 * size);
        for (int station = 0; station < centres.length; station++) {
            centres[station] = camera.toDevice(links.position(station));
            int widest = 0;
            for (Links.Link link : links.at(station)) {
                widest = Math.max(
                        widest, link.from() == link.to() ? 0 : link.routes().size());
            }
            radii[station] = Math.max(11 * size, halfWidth(widest) + 3 * size);
            if (near.contains(centres[station])) {
                stations.add(station);
            }
        }
        for (Links.Link link : links.all()) {
            Point2D from = centres[link.from()];
            Point2D to = centres[link.to()];
            if (near.intersectsLine(from.getX(), from.getY(), to.getX(), to.getY())) {
                visibleLinks.add(link);
                if (link.from() == link.to()) {
                    addLoops(link);
                } else {
                    addLanes(link, from, to);
                }
            }
        }
        sketch = pixels < CROWDED || tracks.size() > MOST_IN_DETAIL;
    }

    private void addLanes(Links.Link link, Point2D from, Point2D to) {
        double length = Math.max(1e-9, from.distance(to));
        // On a single track the lanes close up into one stroke.
        double gap = link.routes().stream().allMatch(links::isOnSingleTrack)
                ? 2.6 * size
                : laneGap(link.routes().size());
        for (int lane = 0; lane < link.routes().size(); lane++) {
            int route = link.routes().get(lane);
            double aside = (lane - (link.routes().size() - 1) / 2.0) * gap / length;
            double dx = -(to.getY() - from.getY()) * aside;
            double dy = (to.getX() - from.getX()) * aside;
            Point2D start = centres[network.origin(route)];
            Point2D end = centres[network.destination(route)];
            lanes[route] = gap;
            tracks.put(
                    route, new Track.Straight(start.getX() + dx, start.getY() + dy, end.getX() + dx, end.getY() + dy));
        }
    }

    private void addLoops(Links.Link link) {
        Point2D centre = centres[link.from()];
        List<Double> taken = bearings(link.from());
        double radius = 24 * size + radii[link.from()] / 2;
        for (int route : link.routes()) {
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
        for (Links.Link link : links.at(station)) {
            Point2D other = centres[link.from() == station ? link.to() : link.from()];
            if (link.from() != link.to()) {
                bearings.add(
                        Math.atan2(other.getY() - centres[station].getY(), other.getX() - centres[station].getX()));
            } else {
                link.routes().stream()
                        .map(tracks::get)
                        .filter(Objects::nonNull)
                        .forEach(loop -> bearings.add(((Track.Loop) loop).outward()));
            }
        }
        return bearings;
    }

    /** Wide bundles close up, so that their stations do not swell. */
    private double laneGap(int count) {
        return size * (count <= 2 ? 9.5 : count <= 8 ? 6.5 : 52.0 / count);
    }

    /** The width of the lane that a route in view has to itself. */
    double laneOf(int route) {
        return lanes[route] > 0 ? lanes[route] : laneGap(0);
    }

    boolean isOnSingleTrack(int route) {
        return links.isOnSingleTrack(route);
    }

    /** From the middle of a bundle to its edge. */
    double halfWidth(int count) {
        return count * laneGap(count) / 2;
    }

    public Network network() {
        return network;
    }

    boolean hasRequirements() {
        return links.hasRequirements();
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
        return links.at(station).stream().flatMap(link -> link.routes().stream());
    }

    List<Links.Link> links() {
        return visibleLinks;
    }

    public Optional<Track> track(int route) {
        return Optional.ofNullable(tracks.get(route));
    }

    public Point2D centre(int station) {
        return centres[station];
    }

    public double radius(int station) {
        return radii[station];
    }

    /** The nearest station whose rim is within a reach of a point. */
    public Optional<Integer> stationAt(Point2D point, double reach) {
        return stations.stream()
                .filter(station -> centres[station].distance(point) <= radii[station] + reach)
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
