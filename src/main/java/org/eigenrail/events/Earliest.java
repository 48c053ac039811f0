package org.eigenrail.events;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import org.eigenrail.algebra.Cancellation;

/**
 * The usual case of {@link Spread}, many times as fast: every event can be reached from a source, and slacks fit in a
 * long. Dijkstra's algorithm on a binary heap of primitives.
 */
final class Earliest {
    private static final long UNREACHED = Long.MAX_VALUE;

    private final long[] slack;
    private final int[] heap;
    private final int[] place;
    private int size;

    private Earliest(int events) {
        slack = new long[events];
        heap = new int[events];
        place = new int[events];
        Arrays.fill(slack, UNREACHED);
    }

    /** Each event's least total slack from a source, in the potentials' scale; empty outside the usual case. */
    static Optional<long[]> slacks(EventGraph graph, Potentials potentials, Collection<Integer> sources) {
        Earliest search = new Earliest(graph.events());
        sources.forEach(source -> search.lower(source, 0));
        int reached = 0;
        while (search.size > 0) {
            if (++reached % 4096 == 0) {
                Cancellation.check();
            }
            int event = search.poll();
            for (int arc = graph.firstOut(event); arc < graph.firstOut(event + 1); arc++) {
                long own = potentials.slack(arc);
                long total = search.slack[event] + own;
                if (own < 0 || total < 0 || total == UNREACHED) {
                    return Optional.empty();
                }
                if (total < search.slack[graph.head(arc)]) {
                    search.lower(graph.head(arc), total);
                }
            }
        }
        return reached == graph.events() ? Optional.of(search.slack) : Optional.empty();
    }

    private void lower(int event, long value) {
        int at = slack[event] == UNREACHED ? size++ : place[event];
        slack[event] = value;
        for (; at > 0 && slack[heap[(at - 1) / 2]] > value; at = (at - 1) / 2) {
            put(at, heap[(at - 1) / 2]);
        }
        put(at, event);
    }

    private int poll() {
        int first = heap[0];
        int last = heap[--size];
        int at = 0;
        while (2 * at + 1 < size) {
            int child =
                    2 * at + 2 < size && slack[heap[2 * at + 2]] < slack[heap[2 * at + 1]] ? 2 * at + 2 : 2 * at + 1;
            if (slack[heap[child]] >= slack[last]) {
                break;
            }
            put(at, heap[child]);
            at = child;
        }
        put(at, last);
        return first;
    }

    private void put(int at, int event) {
        heap[at] = event;
        place[event] = at;
    }
}
