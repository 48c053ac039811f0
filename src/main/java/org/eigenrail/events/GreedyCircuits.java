package org.eigenrail.events;

import java.util.Arrays;
import org.eigenrail.algebra.Fraction;

/** A good first trial for each component's largest ratio: the best circuit among the arcs that look slowest. Linear time. */
final class GreedyCircuits {
    private GreedyCircuits() {}

    /** By component; zero where it has no circuit. The graph must have no circuit without lag. */
    static Fraction[] ratios(EventGraph graph, Components strong) {
        int[] chosen = new int[graph.events()];
        float[] slowness = new float[graph.events()];
        // Hubs come after the routes, and look through to them.
        for (int event = 0; event < chosen.length; event++) {
            chosen[event] = -1;
            for (int arc = graph.firstOut(event); arc < graph.firstOut(event + 1); arc++) {
                float own =
                        graph.isHub(event) ? slowness[graph.head(arc)] : graph.weight(arc) / (graph.lag(arc) + 0.01f);
                if (strong.holds(graph, arc) && (chosen[event] < 0 || own > slowness[event])) {
                    chosen[event] = arc;
                    slowness[event] = own;
                }
            }
        }
        Fraction[] best = new Fraction[strong.count()];
        Arrays.fill(best, Fraction.ZERO);
        int[] walk = new int[chosen.length];
        for (int start = 0; start < chosen.length; start++) {
            int event = start;
            while (walk[event] == 0 && chosen[event] >= 0) {
                walk[event] = start + 1;
                event = graph.head(chosen[event]);
            }
            if (walk[event] == start + 1) {
                long weight = 0;
                long lag = 0;
                int at = event;
                do {
                    weight += graph.weight(chosen[at]);
                    lag += graph.lag(chosen[at]);
                    at = graph.head(chosen[at]);
                } while (at != event);
                best[strong.of(event)] = best[strong.of(event)].max(Fraction.of(weight, lag));
            }
        }
        return best;
    }
}
