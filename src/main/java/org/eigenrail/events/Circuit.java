package org.eigenrail.events;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A closed walk of arcs, in running order. */
public final class Circuit {
    private final EventGraph graph;
    private final int[] arcs;
    private final long weight;
    private final long lag;

    Circuit(EventGraph graph, int[] arcs) {
        this.graph = graph;
        this.arcs = arcs;
        long weights = 0;
        long lags = 0;
        for (int arc : arcs) {
            weights += graph.weight(arc);
            lags += graph.lag(arc);
        }
        this.weight = weights;
        this.lag = lags;
    }

    /** The circuit made of one arc and the path of a search tree that leads from its head to its tail. */
    static Circuit closedBy(EventGraph graph, int closing, IntUnaryOperator arcInto) {
        int size = 1;
        for (int at = graph.tail(closing); at != graph.head(closing); at = graph.tail(arcInto.applyAsInt(at))) {
            size++;
        }
        int[] arcs = new int[size];
        arcs[size - 1] = closing;
        for (int i = size - 2; i >= 0; i--) {
            arcs[i] = arcInto.applyAsInt(graph.tail(arcs[i + 1]));
        }
        return new Circuit(graph, arcs);
    }

    public long weight() {
        return weight;
    }

    public long lag() {
        return lag;
    }

    public IntStream arcs() {
        return Arrays.stream(arcs);
    }

    /** The routes on the circuit; hubs never show. */
    public IntStream routes() {
        return arcs().map(graph::tail).filter(event -> !graph.isHub(event));
    }

    int size() {
        return arcs.length;
    }

    int count(Predicate<ArcKind> kinds) {
        int count = 0;
        for (int arc : arcs) {
            count += kinds.test(graph.kind(arc)) ? 1 : 0;
        }
        return count;
    }
}
