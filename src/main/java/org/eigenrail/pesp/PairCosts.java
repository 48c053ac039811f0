package org.eigenrail.pesp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** For pairs of nodes, the cost of each difference of their times. Parallel activities add up in one table. */
final class PairCosts {
    /** The entry of a difference that breaks a bound. */
    static final int FORBIDDEN = Integer.MAX_VALUE;

    /** No entry is larger, so that sums over many tables fit in an int. */
    private static final int LARGEST = 1 << 24;

    private final int period;

    /** By node and then neighbour: the cost of the node's time minus the neighbour's. Only the larger node of a pair has the table. */
    private final List<Map<Integer, int[]>> tables;

    private final List<Set<Integer>> neighbours;
    private final Set<Long> bindingPairs = new HashSet<>();

    PairCosts(int nodes, int period) {
        this.period = period;
        tables = Stream.<Map<Integer, int[]>>generate(HashMap::new).limit(nodes).toList();
        neighbours = Stream.<Set<Integer>>generate(HashSet::new).limit(nodes).toList();
    }

    int nodes() {
        return tables.size();
    }

    int period() {
        return period;
    }

    Set<Integer> neighbours(int node) {
        return neighbours.get(node);
    }

    /**
     * Whether two neighbours mostly move together. They do if the instance says so, or if at least half of the
     * differences between their times are forbidden. Chains of such pairs are the lines.
     */
    boolean isTight(int node, int neighbour) {
        int forbidden = 0;
        for (int cost : stored(node, neighbour)) {
            forbidden += cost == FORBIDDEN ? 1 : 0;
        }
        return 2 * forbidden >= period || bindingPairs.contains(key(node, neighbour));
    }

    private long key(int node, int other) {
        return (long) Math.max(node, other) * nodes() + Math.min(node, other);
    }

    /** Adds an activity between nodes. Its weight is rounded, so that its cost stays a straight line. */
    void add(Activity activity) {
        long weight = Math.round(activity.weight());
        if (activity.binding()) {
            bindingPairs.add(key(activity.from(), activity.to()));
        }
        if (weight > 0 || !activity.isFree() || activity.binding()) {
            add(activity, slack -> (int) Math.min(LARGEST, weight * slack));
        }
    }

    /** Adds an activity's bounds, with any cost of its slack. */
    void add(Activity activity, IntUnaryOperator costOfSlack) {
        if (activity.from() == activity.to()) {
            return;
        }
        int[] table = stored(activity.to(), activity.from());
        int direction = activity.to() > activity.from() ? 1 : -1;
        int step = activity.step();
        int at = Math.floorMod(direction * activity.lower(), step);
        for (int slack = 0; slack < step; slack++) {
            int cost = slack > activity.span() ? FORBIDDEN : costOfSlack.applyAsInt(slack);
            for (int difference = at; difference < period; difference += step) {
                table[difference] = sum(table[difference], cost);
            }
            at += direction;
            at = at == step ? 0 : at < 0 ? step - 1 : at;
        }
    }

    /** Adds the costs of a node's time minus another's. */
    void add(int node, int other, int[] costs) {
        int[] table = stored(node, other);
        int[] added = node > other ? costs : mirrored(costs);
        Arrays.setAll(table, difference -> sum(table[difference], added[difference]));
    }

    static int sum(int one, int other) {
        return one == FORBIDDEN || other == FORBIDDEN ? FORBIDDEN : Math.min(LARGEST, one + other);
    }

    private int[] stored(int node, int other) {
        return tables.get(Math.max(node, other)).computeIfAbsent(Math.min(node, other), smaller -> {
            neighbours.get(node).add(other);
            neighbours.get(other).add(node);
            return new int[period];
        });
    }

    /** The costs of a node's time minus a neighbour's. They must not be changed. */
    int[] table(int node, int neighbour) {
        int[] table = stored(node, neighbour);
        return node > neighbour ? table : mirrored(table);
    }

    void remove(int node, int neighbour) {
        tables.get(Math.max(node, neighbour)).remove(Math.min(node, neighbour));
        neighbours.get(node).remove(neighbour);
        neighbours.get(neighbour).remove(node);
    }

    private int[] mirrored(int[] table) {
        int[] mirror = new int[period];
        mirror[0] = table[0];
        for (int difference = 1; difference < period; difference++) {
            mirror[difference] = table[period - difference];
        }
        return mirror;
    }
}
