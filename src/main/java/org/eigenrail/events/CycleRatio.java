package org.eigenrail.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eigenrail.algebra.Fraction;

/**
 * The largest ratio of weight to lag over the circuits of each strong component, and the circuits that reach the
 * largest of all.
 *
 * <p>A trial ratio is raised to that of a circuit that is positive under it, until none is. Each trial costs one run
 * of {@link Potentials}, and a handful suffice in practice. The graph must have no circuit whose lags sum to zero or less.
 */
public final class CycleRatio {
    /** A strong component that holds a circuit. */
    public record Part(int component, Fraction ratio) {}

    private final List<Part> parts;
    private final CircuitSet critical;

    public CycleRatio(EventGraph graph, Components strong) {
        ContractedGraph skeleton = graph.skeleton();
        EventGraph nodes = skeleton.graph();
        Components components = strong.within(skeleton);
        Potentials potentials = new Potentials(nodes, components, kind -> false);
        GreedyCircuits greedy = new GreedyCircuits(nodes, components, nodes::weight, nodes::lag);
        List<Part> found = new ArrayList<>();
        for (int component = 0; component < components.count(); component++) {
            Optional<Circuit> first = greedy.of(component);
            if (first.isPresent()) {
                found.add(new Part(component, largest(potentials, component, of(first.get()))));
            }
        }
        found.sort(Comparator.comparing(Part::ratio).reversed());
        parts = List.copyOf(found);
        BitSet slowest = new BitSet();
        parts.stream()
                .takeWhile(part -> part.ratio().equals(parts.get(0).ratio()))
                .forEach(part -> slowest.set(part.component()));
        critical = skeleton.circuits(arc -> potentials.isTight(arc) && slowest.get(components.of(nodes.tail(arc))));
    }

    private static Fraction largest(Potentials potentials, int component, Fraction first) {
        Fraction trial = first;
        while (true) {
            Optional<Circuit> slower =
                    potentials.settle(component, trial, Fraction.ZERO, Comparator.comparing(CycleRatio::of));
            if (slower.isEmpty()) {
                return trial;
            }
            trial = of(slower.get());
        }
    }

    /** The ratio of one circuit. */
    public static Fraction of(Circuit circuit) {
        return Fraction.of(circuit.weight(), circuit.lag());
    }

    /** Largest ratio first; empty if the graph has no circuit. */
    public List<Part> parts() {
        return parts;
    }

    public CircuitSet critical() {
        return critical;
    }
}
