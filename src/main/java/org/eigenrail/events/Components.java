package org.eigenrail.events;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A division of the events into components. Members are listed along the arcs, which speeds up searches in them. */
public final class Components {
    private final int[] component;
    private final int[] order;
    private final Buckets members;

    private Components(int count, int[] component, int[] order) {
        this.component = component;
        this.order = order;
        this.members = Buckets.of(count, order, event -> component[event]);
    }

    /**
     * The strongly connected components over the arcs that pass a test. Tarjan's algorithm (1972) with a stack of its
     * own, so that a long line cannot overflow the thread's; linear time.
     */
    public static Components strong(EventGraph graph, IntPredicate usable) {
        int events = graph.events();
        int[] component = new int[events];
        Arrays.fill(component, -1);
        int[] order = new int[events];
        int[] number = new int[events];
        int[] low = new int[events];
        int[] nextArc = new int[events];
        int[] path = new int[events];
        int[] open = new int[events];
        int visited = 0;
        int opened = 0;
        int unplaced = events;
        int count = 0;
        for (int root = 0; root < events; root++) {
            int depth = number[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int event = path[depth];
                if (number[event] == 0) {
                    number[event] = ++visited;
                    low[event] = visited;
                    nextArc[event] = graph.firstOut(event);
                    open[opened++] = event;
                }
                if (nextArc[event] < graph.firstOut(event + 1)) {
                    int arc = nextArc[event]++;
                    int head = graph.head(arc);
                    if (component[head] < 0 && usable.test(arc)) {
                        if (number[head] == 0) {
                            path[++depth] = head;
                        } else {
                            low[event] = Math.min(low[event], number[head]);
                        }
                    }
                    continue;
                }
                if (low[event] == number[event]) {
                    do {
                        order[--unplaced] = open[--opened];
                        component[open[opened]] = count;
                    } while (open[opened] != event);
                    count++;
                }
                if (--depth >= 0) {
                    low[path[depth]] = Math.min(low[path[depth]], low[event]);
                }
            }
        }
        return new Components(count, component, order);
    }

    /** Joins these components wherever an arc runs between two, whichever way: the groups that nothing links. */
    public Components linked(EventGraph graph) {
        int[] leader = IntStream.range(0, count()).toArray();
        for (int arc = 0; arc < graph.arcs(); arc++) {
            int from = leader(leader, of(graph.tail(arc)));
            int to = leader(leader, of(graph.head(arc)));
            leader[Math.max(from, to)] = Math.min(from, to);
        }
        int[] group = new int[count()];
        int groups = 0;
        for (int c = 0; c < group.length; c++) {
            group[c] = leader[c] == c ? groups++ : group[leader(leader, c)];
        }
        return new Components(
                groups, Arrays.stream(component).map(c -> group[c]).toArray(), order);
    }

    private static int leader(int[] leader, int member) {
        while (leader[member] != member) {
            leader[member] = leader[leader[member]];
            member = leader[member];
        }
        return member;
    }

    /** All events, such that every arc between strong components runs forwards. */
    public IntStream inOrder() {
        return Arrays.stream(order);
    }

    public int count() {
        return members.count();
    }

    public int of(int event) {
        return component[event];
    }

    public Buckets members() {
        return members;
    }

    /** Whether both ends of an arc lie in one component; in strong components, whether it lies on a circuit. */
    public boolean holds(EventGraph graph, int arc) {
        return component[graph.tail(arc)] == component[graph.head(arc)];
    }
}
