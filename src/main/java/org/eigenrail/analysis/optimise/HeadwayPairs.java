package org.eigenrail.analysis.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Network;

/** A network's headways between different routes: those that have an opposite, with which they share their shifts, and the others. */
final class HeadwayPairs {
    /** The indexes of two opposite headways. */
    record Pair(int one, int opposite) {}

    final List<Pair> pairs = new ArrayList<>();
    final List<Integer> oneSided;

    HeadwayPairs(Network network) {
        Map<List<String>, Deque<Integer>> unmatched = new LinkedHashMap<>();
        for (int index = 0; index < network.headways().size(); index++) {
            Headway headway = network.headways().get(index);
            Integer opposite = unmatched
                    .getOrDefault(List.of(headway.to(), headway.from()), new ArrayDeque<>())
                    .poll();
            if (opposite != null) {
                pairs.add(new Pair(opposite, index));
            } else if (!headway.from().equals(headway.to())) {
                unmatched
                        .computeIfAbsent(List.of(headway.from(), headway.to()), ends -> new ArrayDeque<>())
                        .add(index);
            }
        }
        oneSided = unmatched.values().stream().flatMap(Deque::stream).toList();
    }
}
