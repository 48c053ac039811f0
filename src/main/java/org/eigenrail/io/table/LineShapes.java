package org.eigenrail.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;

/**
 * Works out what vehicles can run from the rows of one line, in whatever order they stand. The longest way through its
 * links comes first, and each branch is a line of its own. Routes are indexes.
 */
final class LineShapes {
    /** A column with more pieces under one name holds something else than lines. The rest is left on none. */
    private static final int MOST_PIECES = 200;

    /** A row with its route, and its way back or -1. */
    record Row(Link link, int there, int back) {}

    /** Each line's routes, in running order. */
    final List<List<Integer>> lines = new ArrayList<>();

    /** The routes that fit no line. */
    final List<Integer> left = new ArrayList<>();

    private final Network network;

    /** By route, the one that runs it the other way; only for those not yet on a line. */
    private final Map<Integer, Integer> reverse = new LinkedHashMap<>();

    LineShapes(Network network, List<Row> rows) {
        this.network = network;
        List<Integer> listed = rows.stream().map(Row::there).toList();
        List<Integer> home = new ArrayList<>(
                rows.stream().map(Row::back).filter(back -> back >= 0).toList());
        Collections.reverse(home);
        List<Integer> all = Stream.concat(listed.stream(), home.stream()).toList();
        Optional<List<Integer>> whole =
                Optional.of(all).filter(this::joinsUp).or(() -> home.isEmpty() ? byDirection(rows) : Optional.empty());
        whole.ifPresentOrElse(lines::add, () -> takeApart(all));
        // Lines stand where the table first lists them.
        lines.sort(Comparator.comparing(Collections::min));
    }

    private boolean joinsUp(List<Integer> routes) {
        return IntStream.range(1, routes.size())
                .allMatch(at -> network.destination(routes.get(at - 1)) == network.origin(routes.get(at)));
    }

    /** One direction after the other, if each is a single way. They may take different streets. */
    private Optional<List<Integer>> byDirection(List<Row> rows) {
        Collection<List<Integer>> directions = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Words.fold(row.link().direction()),
                        LinkedHashMap::new,
                        Collectors.mapping(Row::there, Collectors.toList())))
                .values();
        List<List<Integer>> ways = directions.stream()
                .flatMap(routes -> joinsUp(routes) ? Stream.of(routes) : trails(routes).stream())
                .toList();
        return Optional.of(ways.stream().flatMap(List::stream).toList())
                .filter(routes ->
                        directions.size() == 2 && ways.size() == 2 && joinsUp(routes) && !isClosed(ways.get(0)));
    }

    private boolean isClosed(List<Integer> routes) {
        return network.destination(routes.get(routes.size() - 1)) == network.origin(routes.get(0));
    }

    private void takeApart(List<Integer> routes) {
        Map<List<Integer>, Deque<Integer>> unpaired = new LinkedHashMap<>();
        for (int route : routes) {
            Integer back = unpaired.getOrDefault(
                            List.of(network.destination(route), network.origin(route)), new ArrayDeque<>())
                    .poll();
            if (back == null) {
                unpaired.computeIfAbsent(
                                List.of(network.origin(route), network.destination(route)), ends -> new ArrayDeque<>())
                        .add(route);
            } else {
                reverse.put(back, route);
                reverse.put(route, back);
            }
        }
        boolean oneWay = reverse.isEmpty();
        while (!reverse.isEmpty() && lines.size() < MOST_PIECES) {
            takeLongestWay();
        }
        left.addAll(reverse.keySet());
        for (List<Integer> trail : trails(
                unpaired.values().stream().flatMap(Deque::stream).sorted().toList())) {
            if (isClosed(trail)) {
                joinLoop(trail);
            } else if (oneWay && lines.size() < MOST_PIECES) {
                lines.add(trail);
            } else {
                left.addAll(trail);
            }
        }
    }

    private Map<Integer, Deque<Integer>> byOrigin(Collection<Integer> routes) {
        return routes.stream()
                .collect(Collectors.groupingBy(
                        network::origin, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
    }

    /** There and back along the longest way of two-way links. A way that closes is a ring, with a line in each direction. */
    private void takeLongestWay() {
        Map<Integer, Deque<Integer>> leaving = byOrigin(reverse.keySet());
        List<Integer> toOneEnd =
                farthestFrom(network.origin(reverse.keySet().iterator().next()), leaving);
        List<Integer> way = farthestFrom(network.destination(toOneEnd.get(toOneEnd.size() - 1)), leaving);
        List<Integer> back = new ArrayList<>();
        for (int at = 0; at < way.size(); at++) {
            back.add(0, requireNonNull(reverse.remove(way.get(at))));
            reverse.remove(back.get(0));
            if (at == way.size() - 1) {
                // Round a ring, the farthest station is only half way.
                leaving.getOrDefault(network.destination(way.get(at)), new ArrayDeque<>()).stream()
                        .filter(reverse::containsKey)
                        .findFirst()
                        .ifPresent(way::add);
            }
        }
        // A line begins in the direction that the table lists first.
        List<List<Integer>> directions =
                Collections.min(way) < Collections.min(back) ? List.of(way, back) : List.of(back, way);
        if (isClosed(way) && way.size() > 2) {
            directions.forEach(ring -> Collections.rotate(ring, -ring.indexOf(Collections.min(ring))));
            lines.addAll(directions);
        } else {
            lines.add(directions.stream().flatMap(List::stream).toList());
        }
    }

    /** The routes to the station that takes longest to reach from another, by the fewest links. */
    private List<Integer> farthestFrom(int start, Map<Integer, Deque<Integer>> leaving) {
        Map<Integer, Long> reached = new HashMap<>(Map.of(start, 0L));
        Map<Integer, Integer> arrivingBy = new HashMap<>();
        int farthest = start;
        for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            int station = open.remove();
            farthest = reached.getOrDefault(station, 0L) > reached.getOrDefault(farthest, 0L) ? station : farthest;
            for (int route : leaving.getOrDefault(station, new ArrayDeque<>())) {
                if (reached.putIfAbsent(
                                network.destination(route),
                                reached.getOrDefault(station, 0L)
                                        + network.routes().get(route).time()
                                        + 1)
                        == null) {
                    arrivingBy.put(network.destination(route), route);
                    open.add(network.destination(route));
                }
            }
        }
        Deque<Integer> way = new ArrayDeque<>();
        for (Integer route = arrivingBy.get(farthest); route != null; route = arrivingBy.get(network.origin(route))) {
            way.addFirst(route);
        }
        // Only loops lead nowhere.
        return new ArrayList<>(
                way.isEmpty() ? List.of(requireNonNull(leaving.get(start)).getFirst()) : way);
    }

    /** Cuts one-way routes into ways that go on until they are stuck, beginning where more leave than arrive. */
    private List<List<Integer>> trails(List<Integer> routes) {
        Map<Integer, Deque<Integer>> leaving = byOrigin(routes);
        Map<Integer, Long> arriving =
                routes.stream().collect(Collectors.groupingBy(network::destination, Collectors.counting()));
        List<Integer> starts = leaving.entrySet().stream()
                .sorted(Comparator.comparing(
                        entry -> entry.getValue().size() <= arriving.getOrDefault(entry.getKey(), 0L)))
                .map(Map.Entry::getKey)
                .toList();
        List<List<Integer>> trails = new ArrayList<>();
        for (int start : starts) {
            while (!requireNonNull(leaving.get(start)).isEmpty()) {
                List<Integer> trail = new ArrayList<>();
                for (Integer route = requireNonNull(leaving.get(start)).poll();
                        route != null;
                        route = leaving.getOrDefault(network.destination(route), new ArrayDeque<>())
                                .poll()) {
                    trail.add(route);
                }
                trails.add(trail);
            }
        }
        return trails;
    }

    /** A one-way loop becomes part of the line that it touches. Where it lies between two pieces, it joins them. */
    private void joinLoop(List<Integer> loop) {
        List<Integer> joined = new ArrayList<>(loop);
        Set<Integer> usedStations = new HashSet<>();
        int place = lines.size();
        for (int index = lines.size() - 1; index >= 0; index--) {
            List<Integer> line = lines.get(index);
            Set<Integer> stations = line.stream().map(network::origin).collect(Collectors.toSet());
            Optional<Integer> shared = loop.stream()
                    .map(network::origin)
                    .filter(stationId -> stations.contains(stationId) && !usedStations.contains(stationId))
                    .findFirst();
            if (shared.isPresent() && isClosed(line)) {
                usedStations.addAll(stations);
                List<Integer> spliced = new ArrayList<>(line);
                Collections.rotate(joined, -indexLeaving(joined, shared.get()));
                spliced.addAll(indexLeaving(line, shared.get()), joined);
                joined = spliced;
                lines.remove(index);
                place = index;
            }
        }
        lines.add(place, joined);
    }

    private int indexLeaving(List<Integer> routes, int station) {
        return IntStream.range(0, routes.size())
                .filter(at -> network.origin(routes.get(at)) == station)
                .findFirst()
                .orElseThrow();
    }
}
