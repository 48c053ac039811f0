package org.eigenrail.analysis.period;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.events.Circuit;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.events.SlackPaths;

/**
 * How near a route is to being critical.
 *
 * @param spare the least slack, at the shortest period, of a circuit through the route: the time that this circuit can
 *     lose before the shortest period grows
 */
public record Closeness(int route, Fraction spare, RouteCircuit circuit) {
    /**
     * Ranks the routes that lie on a circuit, nearest to critical first. Each costs a search that stops on coming
     * back, unless a circuit already found must be its tightest too.
     */
    public static List<Closeness> rank(Analysis analysis, DoubleConsumer progress) {
        Fraction tick =
                analysis.network().ticks().length(analysis.found().orElseThrow().eigenvalue());
        EventGraph graph = analysis.graph();
        Components strong = analysis.strong();
        SlackPaths paths = new SlackPaths(analysis.atShortestPeriod().slacks());
        Map<Integer, Closeness> known = new HashMap<>();
        for (int route = 0; route < graph.routes(); route++) {
            progress.accept((double) route / graph.routes());
            int part = strong.of(route);
            Optional<Circuit> tightest = known.containsKey(route)
                    ? Optional.empty()
                    : paths.tightestCircuit(route, event -> strong.of(event) == part);
            if (tightest.isPresent()) {
                Circuit circuit = tightest.get();
                Fraction spare = tick.times(circuit.lag()).plus(-circuit.weight());
                RouteCircuit words = RouteCircuit.of(analysis.network(), graph, circuit);
                IntStream sharing = spare.signum() == 0 || isPlainRing(graph, strong, circuit)
                        ? circuit.routes()
                        : IntStream.of(route);
                sharing.forEach(
                        sharingRoute -> known.putIfAbsent(sharingRoute, new Closeness(sharingRoute, spare, words)));
            }
        }
        return known.values().stream()
                .sorted(Comparator.comparing(Closeness::spare).thenComparingInt(Closeness::route))
                .toList();
    }

    /** Whether no arc of the part leaves the circuit's course, as on a line that waits for no other. */
    private static boolean isPlainRing(EventGraph graph, Components strong, Circuit circuit) {
        return circuit.arcs()
                .allMatch(arc -> IntStream.range(graph.firstOut(graph.tail(arc)), graph.firstOut(graph.tail(arc) + 1))
                        .allMatch(other -> graph.head(other) == graph.head(arc) || !strong.holds(graph, other)));
    }
}
