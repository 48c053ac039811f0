package org.eigenrail.pesp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** An instance's legs, laid out flat for speed. It never changes. */
final class LegGraph {
    final int period;
    final Travel travel;

    /** An event's legs are numbered from its entry up to the next event's. */
    final int[] firstLeg;

    final Travel.Leg[] legs;

    /** By event, the time after which its series repeats it. */
    final int[] interval;

    /** By origin, its events. */
    final int[][] origins;

    /** By event, the next of its series; itself if it is in none. */
    final int[] nextRun;

    /** By event, pairs of a destination at which a journey may end there and what that costs. */
    private final int[][] exits;

    LegGraph(Instance instance) {
        period = instance.period();
        travel = instance.travel();
        legs = travel.legs().stream()
                .sorted(Comparator.comparingInt(Travel.Leg::from))
                .toArray(Travel.Leg[]::new);
        firstLeg = new int[instance.events() + 1];
        Arrays.stream(legs).forEach(leg -> firstLeg[leg.from() + 1]++);
        Arrays.parallelPrefix(firstLeg, Integer::sum);
        interval = instance.intervals();
        origins = travel.origins().stream()
                .map(events -> events.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        exits = new int[instance.events()][0];
        for (int destination = 0; destination < travel.destinations().size(); destination++) {
            for (Travel.Exit exit : travel.destinations().get(destination)) {
                exits[exit.event()] = IntStream.concat(
                                Arrays.stream(exits[exit.event()]), IntStream.of(destination, exit.cost()))
                        .toArray();
            }
        }
        nextRun = IntStream.range(0, instance.events()).toArray();
        for (List<Integer> series : instance.series()) {
            IntStream.range(0, series.size())
                    .forEach(run -> nextRun[series.get(run)] = series.get((run + 1) % series.size()));
        }
    }

    int events() {
        return interval.length;
    }

    /** The event that a leg leads to under some times. */
    int target(Travel.Leg leg, int[] times) {
        int target = leg.to();
        if (leg.anyRun()) {
            // From the run that is named, the first that can be reached lies so many runs back, and the rest of the
            // series on.
            int back = Math.floorMod(times[target] - times[leg.from()] - leg.lower(), period) / interval[target];
            for (int on = back == 0 ? 0 : period / interval[target] - back; on > 0; on--) {
                target = nextRun[target];
            }
        }
        return target;
    }

    /** The greatest common divisor of two events' intervals. Moving either by it gives travellers the same choices between them. */
    int step(int event, int other) {
        return IntMath.greatestCommonDivisor(interval[event], interval[other]);
    }

    /** Whether a journey can end at an event for so much. */
    boolean isExit(int event, int destination, int cost) {
        for (int at = 0; at < exits[event].length; at += 2) {
            if (exits[event][at] == destination && exits[event][at + 1] == cost) {
                return true;
            }
        }
        return false;
    }
}
