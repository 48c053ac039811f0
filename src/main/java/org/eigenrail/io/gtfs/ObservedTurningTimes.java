package org.eigenrail.io.gtfs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one day of a feed shows about how long vehicles take to turn. Times are milliseconds. */
final class ObservedTurningTimes {
    private record Key(Feed.FeedRoute route, List<Integer> stations) {}

    private final Map<Key, List<FeedTrip>> byPattern;
    private final IdentityHashMap<FeedTrip, FeedTrip> nextInBlock = new IdentityHashMap<>();

    ObservedTurningTimes(List<FeedTrip> ofTheDay) {
        List<FeedTrip> inOrder = ofTheDay.stream()
                .sorted(Comparator.comparingLong(FeedTrip::leaves))
                .toList();
        byPattern = inOrder.stream()
                .collect(Collectors.groupingBy(trip -> new Key(trip.itinerary().route, trip.itinerary().stations)));
        Map<String, FeedTrip> lastOfBlock = new HashMap<>();
        for (FeedTrip trip : inOrder) {
            FeedTrip before = trip.row().block() == null
                    ? null
                    : lastOfBlock.put(trip.row().block(), trip);
            if (before != null && before.arrives() <= trip.leaves()) {
                nextInBlock.put(before, trip);
            }
        }
    }

    private List<FeedTrip> trips(StopPattern pattern) {
        return byPattern.getOrDefault(new Key(pattern.route, pattern.stations), List.of());
    }

    /** The turns from one pattern to another that the feed's blocks show, shortest first. */
    private long[] inBlocks(StopPattern in, StopPattern out) {
        return trips(in).stream()
                .flatMapToLong(trip -> Stream.ofNullable(nextInBlock.get(trip))
                        .filter(next -> next.itinerary().stations.equals(out.stations))
                        .mapToLong(next -> next.leaves() - trip.arrives()))
                .sorted()
                .toArray();
    }

    /** The median turn in the blocks, or 0 if they show none. */
    long usual(StopPattern in, StopPattern out) {
        long[] turns = inBlocks(in, out);
        return turns.length == 0 ? 0 : turns[turns.length / 2];
    }

    /** The shortest turn of the day. Without blocks, each vehicle is taken to go on with the next departure. */
    OptionalLong shortest(StopPattern in, StopPattern out) {
        long[] turns = inBlocks(in, out);
        NavigableSet<Long> starts =
                trips(out).stream().map(FeedTrip::leaves).collect(Collectors.toCollection(TreeSet::new));
        return turns.length > 0
                ? OptionalLong.of(turns[0])
                : trips(in).stream()
                        .flatMapToLong(trip -> Stream.ofNullable(starts.ceiling(trip.arrives()))
                                .mapToLong(next -> next - trip.arrives()))
                        .min();
    }
}
