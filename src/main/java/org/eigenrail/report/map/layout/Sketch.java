package org.eigenrail.report.map.layout;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.network.Network;

/** Stations as points, and who is joined to whom, whichever way and however often. */
final class Sketch {
    /** Up to this many stations there is room for all names anyway. */
    static final int FEW = 20;

    /** With more than this many, only a part is ever read at once, and the true shape matters more. */
    private static final int MANY = 300;

    private static final double EVENING = 0.7;

    final int size;
    final int[][] neighbours;
    final double[] x;
    final double[] y;

    Sketch(Network network) {
        size = network.stations().size();
        List<Set<Integer>> joined =
                Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(size).toList();
        for (int route = 0; route < network.routes().size(); route++) {
            if (network.origin(route) != network.destination(route)) {
                joined.get(network.origin(route)).add(network.destination(route));
                joined.get(network.destination(route)).add(network.origin(route));
            }
        }
        neighbours = joined.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        x = new double[size];
        y = new double[size];
    }

    double distance(int a, int b) {
        return Point2D.distance(x[a], y[a], x[b], y[b]);
    }

    /** The hops to the nearest stations, at most so many of them, nearest first. */
    Map<Integer, Integer> hops(int from, int most) {
        Cancellation.check();
        Map<Integer, Integer> hops = new LinkedHashMap<>(Map.of(from, 0));
        Deque<Integer> queue = new ArrayDeque<>(List.of(from));
        while (!queue.isEmpty()) {
            int station = queue.remove();
            int further = requireNonNull(hops.get(station)) + 1;
            for (int next : neighbours[station]) {
                if (hops.size() < most && hops.putIfAbsent(next, further) == null) {
                    queue.add(next);
                }
            }
        }
        return hops;
    }

    /** The median length of the links of some stations; 1 if they have none. */
    double typicalLink(int[] stations) {
        double[] lengths = Arrays.stream(stations)
                .boxed()
                .flatMapToDouble(a -> Arrays.stream(neighbours[a]).mapToDouble(b -> distance(a, b)))
                .filter(length -> length > 1e-12)
                .sorted()
                .toArray();
        return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
    }

    void stretch(int[] stations, double across, double down) {
        for (int station : stations) {
            x[station] *= across;
            y[station] *= down;
        }
    }

    Rectangle2D bounds(int[] stations) {
        Rectangle2D box = new Rectangle2D.Double(x[stations[0]], y[stations[0]], 0, 0);
        Arrays.stream(stations).forEach(station -> box.add(x[station], y[station]));
        return box;
    }

    /** Moves stations part of the way towards even spacing along each axis, which gives the crowded middle more room. */
    private void even(int[] stations, double[] coordinate) {
        List<Integer> order = Arrays.stream(stations)
                .boxed()
                .sorted(Comparator.comparingDouble(station -> coordinate[station]))
                .toList();
        double least = coordinate[order.get(0)];
        double step = (coordinate[order.get(order.size() - 1)] - least) / (order.size() - 1);
        for (int rank = 0; rank < order.size(); rank++) {
            coordinate[order.get(rank)] += EVENING * (least + rank * step - coordinate[order.get(rank)]);
        }
    }

    /** Screens are wide and so are names, so a drawing that is not is pulled towards that shape. */
    void widen(int[] stations) {
        if (stations.length > FEW && stations.length <= MANY) {
            even(stations, x);
            even(stations, y);
        }
        Rectangle2D box = bounds(stations);
        double pull = Math.max(
                1, Math.min(stations.length > FEW ? 3.2 : 1.3, 2.9 * box.getHeight() / Math.max(1e-9, box.getWidth())));
        stretch(stations, Math.pow(pull, 0.9), Math.pow(pull, -0.1));
    }
}
