package org.eigenrail.io.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eigenrail.algebra.Cancellation;

/**
 * A line as its vehicles run it: the stations until it is back at the first, and the seconds from the start to each.
 *
 * @param patterns the usual pattern, and that of the way back if there is one
 * @param assumption what had to be made up to close it, or ""
 */
record RoundTrip(List<StopPattern> patterns, List<Integer> stations, List<Long> times, int turn, String assumption) {
    private static final double SURE_REVERSE = 0.5;
    private static final double NEAR_METRES = 600;
    private static final double METRES_PER_SECOND = 6;

    private static final Comparator<StopPattern> USUAL_FIRST = Comparator.comparingInt(
                    (StopPattern own) -> -own.trips())
            .thenComparingInt(own -> -own.stations.size())
            .thenComparing(own -> own.direction)
            .thenComparing(own -> own.stations.toString());

    /** Takes each route's usual pattern, and finds its way back in the same route or else in another. */
    static List<RoundTrip> of(List<List<StopPattern>> byRoute, Stops stops) {
        List<RoundTrip> lines = new ArrayList<>();
        List<List<StopPattern>> single = new ArrayList<>();
        for (List<StopPattern> patterns : byRoute) {
            List<StopPattern> sorted = patterns.stream().sorted(USUAL_FIRST).toList();
            StopPattern usual = sorted.get(0);
            List<StopPattern> opposite = sorted.stream()
                    .skip(1)
                    .filter(other -> opposes(usual, other, stops))
                    .toList();
            if (usual.first() == usual.last()) {
                // A ring that is run both ways is two lines.
                Stream.concat(
                                Stream.of(usual),
                                opposite.stream()
                                        .filter(other -> other.first() == other.last())
                                        .limit(1))
                        .forEach(ring ->
                                lines.add(new RoundTrip(List.of(ring), ring.stations, ring.medianTimes(), 0, "")));
            } else if (opposite.isEmpty()) {
                single.add(sorted);
            } else {
                lines.add(joined(usual, wayBack(usual, opposite), stops));
            }
        }
        while (!single.isEmpty()) {
            Cancellation.check();
            StopPattern usual = single.remove(0).get(0);
            Optional<List<StopPattern>> partner = single.stream()
                    .filter(other -> other.get(0).route.mode() == usual.route.mode()
                            && likeness(usual, other.get(0), stops) >= SURE_REVERSE)
                    .max(Comparator.comparingDouble(other -> likeness(usual, other.get(0), stops)));
            partner.ifPresent(single::remove);
            lines.add(partner.map(other -> joined(usual, wayBack(usual, other), stops))
                    .orElseGet(() -> mirrored(usual, stops)));
        }
        List<Feed.FeedRoute> order =
                byRoute.stream().map(patterns -> patterns.get(0).route).toList();
        lines.sort(Comparator.comparingInt(line -> order.indexOf(line.route())));
        return lines;
    }

    private static boolean opposes(StopPattern usual, StopPattern other, Stops stops) {
        return usual.reverses(other) > 0
                || (usual.first() != usual.last() && endsMeet(usual, other, stops))
                || (!usual.direction.isEmpty()
                        && !other.direction.isEmpty()
                        && !usual.direction.equals(other.direction));
    }

    private static boolean endsMeet(StopPattern one, StopPattern other, Stops stops) {
        return isNear(one.last(), other.first(), stops)
                && isNear(other.last(), one.first(), stops)
                && one.first() != other.first();
    }

    private static boolean isNear(int one, int other, Stops stops) {
        return one == other
                || (stops.location(one) != null
                        && stops.location(other) != null
                        && stops.metres(one, other) <= NEAR_METRES);
    }

    /** How surely a pattern of another route is the way back. A shared name or colour decides between equals. */
    private static double likeness(StopPattern usual, StopPattern other, Stops stops) {
        return usual.reverses(other)
                + (endsMeet(usual, other, stops) ? 0.4 : 0)
                + (usual.route.shortName().equals(other.route.shortName()) ? 0.1 : 0)
                + (Objects.equals(usual.route.color(), other.route.color()) ? 0.05 : 0);
    }

    /** The commonest, unless one that is not much rarer runs exactly from end to end. */
    private static StopPattern wayBack(StopPattern usual, List<StopPattern> candidates) {
        return candidates.stream()
                .filter(other -> other.first() == usual.last()
                        && other.last() == usual.first()
                        && 3 * other.trips() >= candidates.get(0).trips())
                .findFirst()
                .orElse(candidates.get(0));
    }

    private static RoundTrip joined(StopPattern out, StopPattern back, Stops stops) {
        List<Integer> stations = new ArrayList<>(out.stations);
        List<Long> times = new ArrayList<>(out.medianTimes());
        List<String> gaps = new ArrayList<>();
        IntConsumer bridge = to -> {
            int from = stations.get(stations.size() - 1);
            if (from != to) {
                gaps.add(stops.name(from) + " > " + stops.name(to));
                stations.add(to);
                times.add(times.get(times.size() - 1) + bridgeSeconds(from, to, List.of(out, back), stops));
            }
        };
        bridge.accept(back.first());
        long turned = times.get(times.size() - 1);
        stations.addAll(back.stations.subList(1, back.stations.size()));
        back.medianTimes().stream().skip(1).forEach(time -> times.add(turned + time));
        bridge.accept(out.first());
        return new RoundTrip(
                List.of(out, back),
                stations,
                times,
                out.stations.size() - 1,
                gaps.isEmpty() ? "" : "a run " + String.join(" and ", gaps) + " to join its directions");
    }

    /** As long as the other direction takes between the two, else by distance, in whole minutes. */
    private static long bridgeSeconds(int from, int to, List<StopPattern> patterns, Stops stops) {
        return patterns.stream()
                .filter(own -> own.stations.contains(from) && own.stations.contains(to))
                .map(own -> Math.abs(own.medianTimes().get(own.stations.indexOf(from))
                        - own.medianTimes().get(own.stations.indexOf(to))))
                .findFirst()
                .orElseGet(() -> 60 * (1 + (long) (stops.metres(from, to) / METRES_PER_SECOND / 60)));
    }

    private static RoundTrip mirrored(StopPattern out, Stops stops) {
        List<Integer> stations = new ArrayList<>(out.stations);
        List<Long> times = new ArrayList<>(out.medianTimes());
        int turn = stations.size() - 1;
        if (turn > 2 && isNear(out.last(), out.first(), stops)) {
            stations.add(out.first());
            times.add(times.get(turn) + bridgeSeconds(out.last(), out.first(), List.of(), stops));
            return new RoundTrip(List.of(out), stations, times, turn, "a short run to close its loop");
        }
        for (int i = turn - 1; i >= 0; i--) {
            stations.add(stations.get(i));
            times.add(2 * times.get(turn) - times.get(i));
        }
        return new RoundTrip(List.of(out), stations, times, turn, "a way back like the way there");
    }

    Feed.FeedRoute route() {
        return patterns.get(0).route;
    }

    /** In seconds: whole minutes from five minutes up, and quarter minutes below. */
    Optional<Long> headway() {
        return patterns.get(0).headway().map(seconds -> {
            long step = seconds >= 300 ? 60 : 15;
            return Math.max(1, (seconds + step / 2) / step) * step;
        });
    }
}
