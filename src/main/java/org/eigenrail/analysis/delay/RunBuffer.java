package org.eigenrail.analysis.delay;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.Slacks;

/**
 * How much longer a run may take before it holds up a departure. {@code waiting} is the route whose departure is held
 * up first.
 */
public record RunBuffer(int route, Fraction time, int waiting) {
    /** The smallest first. A route that nothing waits for is left out. */
    public static List<RunBuffer> of(Timetable timetable) {
        Slacks slacks = timetable.slacks();
        Map<Integer, RunBuffer> least = new TreeMap<>();
        for (int r = 0; r < slacks.graph().routes(); r++) {
            int route = r;
            Cancellation.check();
            slacks.forEachWait(route, (arc, waiting, slack) -> {
                if (slacks.graph().kind(arc).includesTravelTime()) {
                    least.merge(
                            route,
                            new RunBuffer(route, slack, waiting),
                            BinaryOperator.minBy(Comparator.comparing(RunBuffer::time)));
                }
            });
        }
        return least.values().stream()
                .sorted(Comparator.comparing(RunBuffer::time))
                .toList();
    }
}
