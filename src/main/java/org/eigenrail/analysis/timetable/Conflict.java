package org.eigenrail.analysis.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Problem;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.EventGraph;
import org.eigenrail.events.Slacks;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Unit;

/** A planned departure on route {@code waiting} that comes {@code missing} milliseconds too soon for route {@code awaited}. */
public record Conflict(int awaited, int waiting, ArcKind kind, Fraction missing) {
    /** One conflict for each pair of routes with a negative slack, the worst. */
    static List<Conflict> in(Slacks slacks) {
        EventGraph graph = slacks.graph();
        if (IntStream.range(0, graph.arcs()).allMatch(arc -> slacks.slack(arc).signum() >= 0)) {
            return List.of();
        }
        List<Conflict> conflicts = new ArrayList<>();
        for (int route = 0; route < graph.routes(); route++) {
            Map<Integer, Conflict> worst = new TreeMap<>();
            slacks.forEachWait(route, (arc, waiting, slack) -> {
                if (slack.signum() < 0) {
                    worst.merge(
                            waiting,
                            new Conflict(graph.tail(arc), waiting, graph.kind(arc), slack.negate()),
                            BinaryOperator.maxBy(Comparator.comparing(Conflict::missing)));
                }
            });
            conflicts.addAll(worst.values());
        }
        return List.copyOf(conflicts);
    }

    /** It is told of the first departure of the service day, though every round has it. */
    public Problem problem(Timetable timetable) {
        Network network = timetable.network();
        Fraction leaves = timetable.departure(Timetable.View.SERVICE_DAY, waiting, 0);
        Route first = network.routes().get(awaited);
        Route second = network.routes().get(waiting);
        Edit later = Edit.ofService("Move Departure", service -> {
            Map<String, Fraction> planned = new LinkedHashMap<>(service.planned());
            planned.computeIfPresent(second.id(), (id, offset) -> offset.plus(missing));
            return service.withPlanned(planned);
        });
        String time = network.unit().exactWords(missing);
        return new Problem(
                Problem.Kind.BROKEN_PLAN,
                "The " + Clock.format(leaves) + " " + network.label(waiting) + " leaves " + time + " too early for the "
                        + kind.awaited() + " " + network.label(awaited) + ". Plan it at "
                        + Clock.format(leaves.plus(missing).ceilTo(Fraction.of(Unit.SECONDS.millis())))
                        + " or later, or the other earlier.",
                List.of(second.from()),
                Stream.of(second.id(), first.id()).distinct().toList(),
                network.service().planned().containsKey(second.id())
                        ? new Problem.Fix("Leave " + time + " later", later)
                        : null);
    }
}
