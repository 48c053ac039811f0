package org.eigenrail.report.map;

import static java.util.Objects.requireNonNullElse;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.SharedTrack;
import org.eigenrail.report.map.layout.Arrangement;

/** The routes of a network, bundled by the two stations that they join. It does not depend on the camera. */
public final class Links {
    /**
     * The routes between two stations, or the loops of one; those of one line stand together.
     *
     * @param from the station further left
     */
    record Link(int from, int to, List<Integer> routes) {}

    private final Network network;
    private final List<Link> links = new ArrayList<>();
    private final List<List<Link>> atStation = new ArrayList<>();
    private final double typicalLength;
    private final boolean hasRequirements;
    private final BitSet onSingleTrack = new BitSet();

    public Links(Network network) {
        this.network = network;
        hasRequirements = network.hasRequirements();
        network.tracks().stream()
                .filter(SharedTrack::single)
                .flatMap(track -> track.routes().stream())
                .forEach(route -> onSingleTrack.set(network.routeIndex(route)));
        network.stations().forEach(station -> atStation.add(new ArrayList<>()));
        Comparator<Integer> leftToRight = Comparator.<Integer>comparingDouble(
                        s -> position(s).x())
                .thenComparingDouble(s -> position(s).y())
                .thenComparingInt(s -> s);
        Map<Long, Link> byEnds = new HashMap<>();
        for (int route = 0; route < network.routes().size(); route++) {
            boolean forward = leftToRight.compare(network.origin(route), network.destination(route)) <= 0;
            int from = forward ? network.origin(route) : network.destination(route);
            int to = forward ? network.destination(route) : network.origin(route);
            byEnds.computeIfAbsent((long) from * network.stations().size() + to, key -> add(from, to))
                    .routes()
                    .add(route);
        }
        for (Link link : links) {
            // Traffic keeps to the right.
            link.routes()
                    .sort(Comparator.comparingInt(network::lineIndexOf)
                            .thenComparing(route -> network.origin(route) == link.from()));
        }
        double[] lengths = links.stream()
                .mapToDouble(link -> position(link.from()).distance(position(link.to())))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        typicalLength = lengths.length == 0 ? Arrangement.LINK : lengths[lengths.length / 2];
    }

    private Link add(int from, int to) {
        Link link = new Link(from, to, new ArrayList<>(2));
        links.add(link);
        atStation.get(from).add(link);
        if (to != from) {
            atStation.get(to).add(link);
        }
        return link;
    }

    public Network network() {
        return network;
    }

    /** A station that has not been laid out lies at the origin. */
    public Position position(int station) {
        return requireNonNullElse(network.stations().get(station).position(), new Position(0, 0));
    }

    /** The smallest rectangle round all stations. */
    Rectangle2D bounds() {
        Rectangle2D box = network.stations().isEmpty()
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(position(0).x(), position(0).y(), 0, 0);
        IntStream.range(0, network.stations().size())
                .mapToObj(this::position)
                .forEach(position -> box.add(position.x(), position.y()));
        return box;
    }

    /** The median distance between two joined stations. */
    public double typicalLength() {
        return typicalLength;
    }

    boolean isOnSingleTrack(int route) {
        return onSingleTrack.get(route);
    }

    /** The network's own answer, kept because every frame asks. */
    boolean hasRequirements() {
        return hasRequirements;
    }

    List<Link> all() {
        return links;
    }

    List<Link> at(int station) {
        return atStation.get(station);
    }
}
