package org.eigenrail.report.map.layout;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.network.Network;

/** Stations as points, and who is joined to whom, whichever way and however often. */
final class StationGraph {
    /** Up to this many stations there is room for all names anyway. */
    static final int FEW = 20;

    /** With more than this many, only a part is ever read at once, and the true shape matters more. */
    private static final int MANY = 300;

    private static final double EVENING = 0.7;

    final int size;
    final int[][] neighbours;
    final double[] x;
    final double[] y;

    /** Whether it is to become a transit map, which keeps more of its true shape. */
    final boolean hasLines;

    /** Each three stations that a line passes one after another. */
    private final Set<List<Integer>> throughRuns = new HashSet<>();

    StationGraph(Network network) {
        hasLines = !network.lines().isEmpty();
        size = network.stations().size();
        List<Set<Integer>> joined =
                Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(size).toList();
        for (int route = 0; route < network.routes().size(); route++) {
            if (network.nextOnLine(route) >= 0) {
                throughRuns.add(List.of(
                        network.origin(route),
                        network.destination(route),
                        network.destination(network.nextOnLine(route))));
            }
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

    boolean hasLineThrough(int one, int middle, int other) {
        return throughRuns.contains(List.of(one, middle, other)) || throughRuns.contains(List.of(other, middle, one));
    }

    /** How many pairs of links cross. */
    long crossings() {
        List<int[]> links = links();
        return IntStream.range(0, links.size())
                .mapToLong(one -> links.subList(0, one).stream()
                        .filter(other -> cross(links.get(one)[0], links.get(one)[1], other[0], other[1]))
                        .count())
                .sum();
    }

    /** Each pair of joined stations once. */
    List<int[]> links() {
        return IntStream.range(0, size)
                .boxed()
                .flatMap(a -> Arrays.stream(neighbours[a]).filter(b -> b > a).mapToObj(b -> new int[] {a, b}))
                .toList();
    }

    /** Whether the link from a to b crosses the one from c to d. */
    boolean cross(int a, int b, int c, int d) {
        return c != a
                && c != b
                && d != a
                && d != b
                && side(a, b, c) * side(a, b, d) < 0
                && side(c, d, a) * side(c, d, b) < 0;
    }

    private double side(int a, int b, int point) {
        return (x[b] - x[a]) * (y[point] - y[a]) - (y[b] - y[a]) * (x[point] - x[a]);
    }

    /** Pushes crowded stations apart, until they are about a link from each other. Chains stay together, and the rest gives way. */
    void makeRoom() {
        for (int round = 0; round < 120; round++) {
            Cancellation.check();
            Map<List<Long>, List<Integer>> byCell = IntStream.range(0, size)
                    .boxed()
                    .collect(Collectors.groupingBy(station ->
                            List.of((long) Math.floor(x[station] / 1.3), (long) Math.floor(y[station] / 1.3))));
            for (int station = 0; station < size; station++) {
                for (int cell = 0; cell < 9; cell++) {
                    for (int other : byCell.getOrDefault(
                            List.of(
                                    (long) Math.floor(x[station] / 1.3) + cell % 3 - 1,
                                    (long) Math.floor(y[station] / 1.3) + cell / 3 - 1),
                            List.of())) {
                        if (other > station) {
                            // The distance grows slowly, so that stations keep their order.
                            pushApart(station, other, Math.min(1, (round + 1) / 60.0));
                        }
                    }
                }
            }
        }
    }

    private void pushApart(int station, int other, double share) {
        boolean joined = Arrays.stream(neighbours[station]).anyMatch(next -> next == other);
        double wanted = (joined ? 0.85 : 1.1)
                + 0.05 * Math.min(4, Math.max(0, neighbours[station].length + neighbours[other].length - 4));
        double lacking = share * wanted - distance(station, other);
        if (lacking > 0) {
            // Stations at the very same place part in a direction that their numbers give.
            double direction = distance(station, other) < 1e-9
                    ? station + other
                    : Math.atan2(y[other] - y[station], x[other] - x[station]);
            x[other] += 0.3 * lacking * Math.cos(direction);
            y[other] += 0.3 * lacking * Math.sin(direction);
            x[station] -= 0.3 * lacking * Math.cos(direction);
            y[station] -= 0.3 * lacking * Math.sin(direction);
        }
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

    void scaleToTypicalLink() {
        int[] all = IntStream.range(0, size).toArray();
        double factor = 1 / typicalLink(all);
        stretch(all, factor, factor);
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
        if (stations.length > FEW && stations.length <= MANY && !hasLines) {
            even(stations, x);
            even(stations, y);
        }
        Rectangle2D box = bounds(stations);
        double pull = Math.max(
                1,
                Math.min(
                        stations.length <= FEW ? 1.3 : hasLines ? 1.5 : 3.2,
                        (hasLines ? 1.6 : 2.9) * box.getHeight() / Math.max(1e-9, box.getWidth())));
        stretch(stations, Math.pow(pull, 0.9), Math.pow(pull, -0.1));
    }
}
