package org.eigenrail.pesp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cost of a node's time minus a neighbour's, prepared for the moves of the search. */
final class LinkCostCurve {
    /** What a broken bound costs, beyond the dearest allowed difference. */
    static final int PENALTY = 1 << 22;

    /**
     * A stretch of allowed differences on which the cost is convex. Every difference in it is its start plus some of the
     * strides, and costs the first cost plus theirs. So minimising over it takes one pass per stride.
     */
    static final class Stretch {
        final int start;
        final int firstCost;
        final int[] strides;
        final int[] strideCosts;

        private Stretch(int start, int firstCost, int[] strides, int[] strideCosts) {
            this.start = start;
            this.firstCost = firstCost;
            this.strides = strides;
            this.strideCosts = strideCosts;
        }
    }

    /** By difference, with the penalty where it is forbidden. */
    final int[] cost;

    /** The differences that break no bound. */
    final int[] allowed;

    /** The dearest allowed difference minus the cheapest. */
    final int swing;

    /** The mean over the allowed differences. */
    final int mean;

    /** The cost from which a difference is forbidden. */
    final int penalty;

    private @Nullable List<Stretch> stretches;

    LinkCostCurve(int[] table) {
        int[] found = new int[table.length];
        int count = 0;
        int least = Integer.MAX_VALUE;
        int most = 0;
        long sum = 0;
        for (int difference = 0; difference < table.length; difference++) {
            if (table[difference] != PairCosts.FORBIDDEN) {
                found[count++] = difference;
                least = Math.min(least, table[difference]);
                most = Math.max(most, table[difference]);
                sum += table[difference];
            }
        }
        allowed = count == found.length ? found : Arrays.copyOf(found, count);
        swing = count == 0 ? 0 : most - least;
        mean = (int) (sum / Math.max(1, count));
        penalty = most + PENALTY;
        cost = new int[table.length];
        for (int difference = 0; difference < table.length; difference++) {
            cost[difference] = Math.min(table[difference], penalty);
        }
    }

    /** How much the cost grows on the way to a difference from the one before. */
    int rise(int difference) {
        return cost[difference] - cost[difference == 0 ? cost.length - 1 : difference - 1];
    }

    /** The rise that most differences have, if there is one; else any. It is Boyer and Moore's majority vote. */
    int usualRise() {
        int usual = 0;
        int lead = 0;
        for (int difference = 0; difference < cost.length; difference++) {
            usual = lead == 0 ? rise(difference) : usual;
            lead += rise(difference) == usual ? 1 : -1;
        }
        return usual;
    }

    /** They cover all allowed differences. Two threads may both work them out, which does no harm. */
    List<Stretch> stretches() {
        List<Stretch> known = stretches;
        if (known == null) {
            known = findStretches();
            stretches = known;
        }
        return known;
    }

    private List<Stretch> findStretches() {
        int period = shortestRepeat();
        // Beginning at the sharpest change cuts no straight line in two.
        int first = 0;
        for (int difference = 1; difference < period; difference++) {
            first = Math.abs(rise(difference)) > Math.abs(rise(first)) ? difference : first;
        }
        List<Stretch> found = new ArrayList<>();
        for (int from = first; from < first + period; from++) {
            if (cost[from % period] < penalty) {
                int to = from;
                while (to + 1 < first + period
                        && cost[(to + 1) % period] < penalty
                        && (to == from || rise((to + 1) % period) >= rise(to % period))) {
                    to++;
                }
                found.add(stretch(from, to, period));
                from = to;
            }
        }
        return List.copyOf(found);
    }

    /** The fewest differences after which the costs repeat. */
    private int shortestRepeat() {
        int repeat = 1;
        while (cost.length % repeat != 0 || !Arrays.equals(cost, repeat, cost.length, cost, 0, cost.length - repeat)) {
            repeat++;
        }
        return repeat;
    }

    /** The stretch between two differences, together with all its repeats. */
    private Stretch stretch(int from, int to, int repeat) {
        IntStream.Builder strides = IntStream.builder();
        IntStream.Builder strideCosts = IntStream.builder();
        for (int at = from; at < to; ) {
            int slope = rise((at + 1) % repeat);
            int length = 1;
            while (at + length < to && rise((at + length + 1) % repeat) == slope) {
                length++;
            }
            at += length;
            forEachStride(length, stride -> {
                strides.add(stride);
                strideCosts.add(stride * slope);
            });
        }
        forEachStride(cost.length / repeat - 1, stride -> {
            strides.add(stride * repeat);
            strideCosts.add(0);
        });
        return new Stretch(
                from % repeat,
                cost[from % repeat],
                strides.build().toArray(),
                strideCosts.build().toArray());
    }

    /** 1, 2, 4 and so on, and then what remains of a length. Every number up to the length is a sum of some of them. */
    private static void forEachStride(int length, IntConsumer action) {
        for (int stride = 1, left = length; left > 0; left -= stride, stride *= 2) {
            action.accept(Math.min(stride, left));
        }
    }
}
