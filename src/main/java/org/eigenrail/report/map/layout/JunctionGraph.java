package org.eigenrail.report.map.layout;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A network as its junctions, and the chains of plain stops between them. A chain that strays far from the straight line is cut
 * where it strays most, so that the map keeps its shape.
 */
final class JunctionGraph {
    /** In typical links. */
    private static final double STRAYING = 1.5;

    /** Each chain's stations in order, with both its ends. */
    final List<List<Integer>> all = new ArrayList<>();

    private final StationGraph sketch;

    JunctionGraph(StationGraph sketch) {
        this.sketch = sketch;
        BitSet ends = new BitSet();
        IntStream.range(0, sketch.size)
                .filter(station -> sketch.neighbours[station].length != 2)
                .forEach(ends::set);
        Set<List<Integer>> walked = new HashSet<>();
        // The second round finds the rings that have no junction.
        for (boolean anywhere : new boolean[] {false, true}) {
            for (int start = 0; start < sketch.size; start++) {
                for (int first : anywhere || ends.get(start) ? sketch.neighbours[start] : new int[0]) {
                    if (!walked.contains(List.of(start, first))) {
                        ends.set(start);
                        cut(walk(start, first, ends, walked));
                    }
                }
            }
        }
    }

    private List<Integer> walk(int start, int first, BitSet ends, Set<List<Integer>> walked) {
        List<Integer> chain = new ArrayList<>(List.of(start));
        for (int before = start, at = first; ; ) {
            chain.add(at);
            walked.addAll(List.of(List.of(before, at), List.of(at, before)));
            if (ends.get(at)) {
                return chain;
            }
            int next = sketch.neighbours[at][sketch.neighbours[at][0] == before ? 1 : 0];
            before = at;
            at = next;
        }
    }

    private void cut(List<Integer> whole) {
        for (Deque<List<Integer>> open = new ArrayDeque<>(List.of(whole)); !open.isEmpty(); ) {
            List<Integer> chain = open.pop();
            int from = chain.get(0);
            int to = chain.get(chain.size() - 1);
            ToDoubleFunction<Integer> straying = at -> Line2D.ptSegDist(
                    sketch.x[from],
                    sketch.y[from],
                    sketch.x[to],
                    sketch.y[to],
                    sketch.x[chain.get(at)],
                    sketch.y[chain.get(at)]);
            int farthest = IntStream.range(1, chain.size() - 1)
                    .boxed()
                    .max(Comparator.comparingDouble(straying))
                    .orElse(0);
            if (farthest > 0 && (from == to || straying.applyAsDouble(farthest) > STRAYING)) {
                open.push(chain.subList(farthest, chain.size()));
                open.push(chain.subList(0, farthest + 1));
            } else {
                all.add(chain);
            }
        }
    }
}
