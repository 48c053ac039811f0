package org.eigenrail.analysis.timetable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.events.Stretch;
import org.eigenrail.network.Network;

/** The computed timetable: every run gets the same least buffer, and what is printed is realistic as printed. */
final class EvenOffsets {
    private static final List<Long> STEPS = List.of(60_000L, 30_000L, 15_000L, 10_000L, 5000L, 1000L);

    private EvenOffsets() {}

    /** The offsets by route. */
    static List<Fraction> of(Network network, EventGraph graph, Components groups, Fraction period) {
        Stretch stretch = new Stretch(graph, groups, period, ArcKind::travels);
        Map<Integer, Integer> sources = new HashMap<>();
        // A group with no critical route starts from its first route.
        IntStream.concat(stretch.critical().routes(), IntStream.range(0, graph.routes()))
                .forEach(route -> sources.putIfAbsent(groups.of(route), route));
        List<Fraction> offsets = IntStream.range(0, graph.routes())
                .mapToObj(stretch.offsetsFrom(sources))
                .collect(Collectors.toCollection(ArrayList::new));
        step(graph, period).ifPresent(step -> offsets.replaceAll(offset -> offset.floorTo(step)));

        Map<Integer, Fraction> earliest = new HashMap<>();
        for (int route = 0; route < offsets.size(); route++) {
            Fraction first = offsets.get(route)
                    .minus(period.times(network.routes().get(route).vehicles()));
            earliest.merge(groups.of(route), first, Fraction::min);
        }
        return IntStream.range(0, offsets.size())
                .mapToObj(route -> offsets.get(route).minus(requireNonNull(earliest.get(groups.of(route)))))
                .toList();
    }

    /** The coarsest step that divides the period and every weight; rounding down to it keeps every constraint. */
    private static Optional<Fraction> step(EventGraph graph, Fraction period) {
        return STEPS.stream()
                .filter(step -> period.dividedBy(step).isWhole())
                .filter(step -> IntStream.range(0, graph.arcs())
                        .allMatch(arc -> graph.weight(arc) % step == 0 || isOutweighed(graph, arc)))
                .findFirst()
                .map(Fraction::of);
    }

    /** Whether every route that waits by this arc also waits by a heavier one with the same tail and lag. */
    private static boolean isOutweighed(EventGraph graph, int arc) {
        int tail = graph.tail(arc);
        Set<Integer> waitingLonger = IntStream.range(graph.firstOut(tail), graph.firstOut(tail + 1))
                .filter(other -> graph.lag(other) == graph.lag(arc) && graph.weight(other) > graph.weight(arc))
                .flatMap(graph::waiting)
                .boxed()
                .collect(Collectors.toSet());
        return graph.waiting(arc).allMatch(waitingLonger::contains);
    }
}
