package org.eigenrail.network.trips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.TripTimes;

/** Where a trip calls, and how long after its first departure. */
@API(status = INTERNAL)
public record CallPattern(Course course, TripTimes times) {
    private record TimedCall(Course.Call call, long arrival, long departure) {}

    /** A run's stations, and if its way has a course, that course's platforms and the halts between them. */
    static CallPattern of(Network network, Way way, long run) {
        Course usual = Optional.ofNullable(way.end().course())
                .map(network.publication().courses()::get)
                .orElse(null);
        NavigableMap<Integer, Way.Calls> matched =
                usual == null || usual.usualTimes() == null ? new TreeMap<>() : way.match(usual);
        int last = way.routes().size();
        IntFunction<TimedCall> atStation = station -> new TimedCall(
                Course.Call.atStation(way.station(station)),
                (station == 0 ? way.departure(run, 0) : way.arrival(run, station - 1)).floor(),
                (station == last ? way.arrival(run, last - 1) : way.departure(run, station)).floor());
        List<TimedCall> calls = new ArrayList<>();
        IntStream.rangeClosed(0, last)
                .filter(station -> !matched.containsKey(station) && !way.passes(station))
                .mapToObj(atStation)
                .forEach(calls::add);
        if (!matched.isEmpty()) {
            calls.addAll(ofCourse(network, way, requireNonNull(usual), matched, atStation));
            calls.sort(Comparator.comparingLong(TimedCall::arrival).thenComparingLong(TimedCall::departure));
        }
        Course announced = usual != null ? usual : new Course("", null, null, null, List.of(), null);
        return of(announced, calls);
    }

    private static CallPattern of(Course announced, List<TimedCall> calls) {
        long[] times = calls.stream()
                .flatMapToLong(call -> LongStream.of(call.arrival(), call.departure()))
                .toArray();
        // A station that was added to the line may fall within the stand at a halt.
        Arrays.parallelPrefix(times, Math::max);
        return new CallPattern(
                announced.withCalls(calls.stream().map(TimedCall::call).toList()), TripTimes.ofClockTimes(times));
    }

    /** The course's usual times are stretched between the stations, so that halts follow a change of running time. */
    private static List<TimedCall> ofCourse(
            Network network,
            Way way,
            Course course,
            NavigableMap<Integer, Way.Calls> matched,
            IntFunction<TimedCall> atStation) {
        long[] usual = requireNonNull(course.usualTimes()).clockTimes(0);
        NavigableMap<Integer, Long> fixed = new TreeMap<>();
        BitSet served = new BitSet();
        matched.forEach((station, calls) -> {
            TimedCall timedCall = atStation.apply(station);
            fixed.put(
                    station == 0
                            ? 2 * calls.first() + 1
                            : station == way.routes().size() ? 2 * calls.last() : 2 * calls.first(),
                    timedCall.arrival());
            if (station > 0 && station < way.routes().size()) {
                fixed.put(2 * calls.last() + 1, timedCall.departure());
            }
            served.set(calls.first(), calls.last() + 1, !way.passes(station));
        });
        return IntStream.rangeClosed(
                        matched.firstEntry().getValue().first(),
                        matched.lastEntry().getValue().last())
                .filter(call -> served.get(call)
                        || network.publication().isHalt(course.calls().get(call)))
                .mapToObj(call -> new TimedCall(
                        course.calls().get(call),
                        stretched(usual, fixed, 2 * call),
                        stretched(usual, fixed, 2 * call + 1)))
                .toList();
    }

    /** One of the usual times, moved in proportion between the nearest ones that are fixed. */
    private static long stretched(long[] usual, NavigableMap<Integer, Long> fixed, int index) {
        Map.Entry<Integer, Long> before = requireNonNullElseGet(fixed.floorEntry(index), fixed::firstEntry);
        Map.Entry<Integer, Long> after = requireNonNullElseGet(fixed.ceilingEntry(index), fixed::lastEntry);
        long usualSpan = usual[after.getKey()] - usual[before.getKey()];
        long since = usual[index] - usual[before.getKey()];
        return before.getValue()
                + (usualSpan == 0
                        ? since
                        : Fraction.of(since, usualSpan)
                                .times(after.getValue() - before.getValue())
                                .floor());
    }
}
