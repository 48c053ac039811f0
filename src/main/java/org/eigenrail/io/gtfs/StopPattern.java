package org.eigenrail.io.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The trips of one of a feed's routes that call at the same stations in the same order. */
final class StopPattern {
    final Feed.FeedRoute route;
    final String direction;
    final List<Integer> stations;
    private final List<List<Integer>> times = new ArrayList<>();
    private final NavigableSet<Long> starts = new TreeSet<>();

    StopPattern(Feed.FeedRoute route, String direction, List<Integer> stations) {
        this.route = route;
        this.direction = direction;
        this.stations = stations;
    }

    void add(long start, List<Integer> tripTimes) {
        if (starts.add(start)) {
            times.add(tripTimes);
        }
    }

    int trips() {
        return starts.size();
    }

    int first() {
        return stations.get(0);
    }

    int last() {
        return stations.get(stations.size() - 1);
    }

    /** The median seconds from the start to each station, so that the legs add up to the median trip. */
    List<Long> medianTimes() {
        return IntStream.range(0, stations.size())
                .mapToObj(i -> median(times.stream().mapToLong(trip -> trip.get(i) - trip.get(0))))
                .toList();
    }

    /** The median gap between starts, in seconds; empty for a single trip. */
    Optional<Long> headway() {
        List<Long> all = List.copyOf(starts);
        return all.size() < 2
                ? Optional.empty()
                : Optional.of(median(IntStream.range(1, all.size()).mapToLong(i -> all.get(i) - all.get(i - 1))));
    }

    private static long median(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** The share of this pattern's stations, or of the other's if that is longer, that the other calls at in reverse order. */
    double reverses(StopPattern other) {
        Map<Integer, Integer> place = new HashMap<>();
        IntStream.range(0, other.stations.size()).forEach(i -> place.put(other.stations.get(i), i));
        int[] common = stations.stream()
                .filter(place::containsKey)
                .mapToInt(station -> place.getOrDefault(station, 0))
                .toArray();
        long backwards = IntStream.range(1, common.length)
                .mapToLong(i -> Integer.signum(common[i - 1] - common[i]))
                .sum();
        return (double) backwards / (Math.max(stations.size(), other.stations.size()) - 1);
    }
}
