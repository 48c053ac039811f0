package org.eigenrail.events;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;

/**
 * Each group's {@link Margin} at a period, and potentials for the graph whose arcs are longer by that margin.
 *
 * <p>The method is that of {@link CycleRatio}, with the extra time as the unknown in place of the period.
 */
public final class Stretch {
    private final EventGraph graph;
    private final Components groups;
    private final Fraction period;
    private final Predicate<ArcKind> kinds;
    private final Potentials potentials;
    private final Margin[] margins;

    /** Finds how far the arcs of these kinds can be stretched. */
    public Stretch(EventGraph graph, Components groups, Fraction period, Predicate<ArcKind> kinds) {
        this.graph = graph;
        this.groups = groups;
        this.period = period;
        this.kinds = kinds;
        potentials = new Potentials(graph, groups, kinds);
        long lags = IntStream.range(0, graph.arcs()).mapToLong(graph::lag).sum();
        Fraction tooMuch = Fraction.ONE.plus(period.times(lags).ceilTo(Fraction.ONE));
        margins = new Margin[groups.count()];
        Arrays.setAll(margins, group -> search(group, tooMuch));
    }

    private Margin search(int group, Fraction tooMuch) {
        Comparator<Circuit> badness = Comparator.comparing(
                circuit -> allowed(circuit).orElse(null), Comparator.nullsLast(Comparator.<Fraction>reverseOrder()));
        Fraction trial = tooMuch;
        while (true) {
            Optional<Circuit> tighter = potentials.settle(group, period, trial, badness);
            if (tighter.isEmpty()) {
                break;
            }
            Optional<Fraction> allowed = allowed(tighter.get());
            if (allowed.isEmpty()) {
                return new Margin.None();
            }
            trial = allowed.get();
        }
        if (!trial.equals(tooMuch)) {
            return new Margin.Of(trial);
        }
        potentials.settle(group, period, Fraction.ZERO, badness);
        return new Margin.Unbounded();
    }

    /** The extra time per arc at which a circuit just fits; empty if it has no arc to stretch. */
    private Optional<Fraction> allowed(Circuit circuit) {
        int stretched = circuit.count(kinds);
        return stretched == 0
                ? Optional.empty()
                : Optional.of(
                        period.times(circuit.lag()).plus(-circuit.weight()).dividedBy(stretched));
    }

    /** The margin of the whole graph. */
    public Margin margin() {
        return Arrays.stream(margins).reduce(new Margin.Unbounded(), Margin::least);
    }

    /** The circuits that the stretch fills to the period. The period must be long enough. */
    public CircuitSet critical() {
        return new CircuitSet(graph, potentials::isTight);
    }

    /** The offsets of the stretched graph by event, as {@link Spread} places them round one source per group, which is at zero. */
    public IntFunction<Fraction> offsetsFrom(Map<Integer, Integer> sourceOfGroup) {
        return Earliest.slacks(graph, potentials, sourceOfGroup.values())
                .<IntFunction<Fraction>>map(slack -> event ->
                        potentials.after(event, requireNonNull(sourceOfGroup.get(groups.of(event))), slack[event]))
                .orElseGet(() -> Spread.from(
                        slacks(),
                        sourceOfGroup.values().stream()
                                .collect(Collectors.toMap(source -> source, source -> Fraction.ZERO)))::get);
    }

    /** The slacks of the stretched arcs under some realistic offsets. A group with no bound is left unstretched. */
    public Slacks slacks() {
        Fraction[] offsets = new Fraction[graph.events()];
        Arrays.setAll(offsets, potentials::of);
        return new Slacks(graph, offsets, arc -> {
            Fraction length = graph.length(arc, period);
            return kinds.test(graph.kind(arc)) && margins[groups.of(graph.tail(arc))] instanceof Margin.Of margin
                    ? length.plus(margin.time())
                    : length;
        });
    }
}
