package org.eigenrail.events;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;

/**
 * The largest ratio of weight to lag over the circuits of each strong component, and the circuits that reach the
 * largest of all.
 *
 * <p>A trial ratio is raised to that of a circuit that is positive under it, until none is. Each trial costs one run
 * of {@link Potentials}, and a handful suffice in practice. The graph must have no circuit without lag.
 */
public final class CycleRatio {
    /** A strong component that holds a circuit. */
    public record Part(int component, Fraction ratio) {}

    private final List<Part> parts;
    private final CircuitSet critical;

    public CycleRatio(EventGraph graph, Components strong) {
        Potentials potentials = new Potentials(graph, strong, kind -> false);
        BitSet cyclic = new BitSet();
        IntStream.range(0, graph.arcs())
                .filter(arc -> strong.holds(graph, arc))
                .forEach(arc -> cyclic.set(strong.of(graph.tail(arc))));
        Fraction[] trials = GreedyCircuits.ratios(graph, strong);
        parts = cyclic.stream()
                .mapToObj(component -> new Part(component, largest(potentials, component, trials[component])))
                .sorted(Comparator.comparing(Part::ratio).reversed())
                .toList();
        BitSet slowest = new BitSet();
        parts.stream()
                .takeWhile(part -> part.ratio().equals(parts.get(0).ratio()))
                .forEach(part -> slowest.set(part.component()));
        critical = new CircuitSet(graph, arc -> slowest.get(strong.of(graph.tail(arc))) && potentials.isTight(arc));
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
