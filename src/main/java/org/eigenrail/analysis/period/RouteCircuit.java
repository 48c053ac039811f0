package org.eigenrail.analysis.period;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.Circuit;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;

/**
 * A circuit in the planner's terms.
 *
 * @param steps in running order; each is waited for by the next
 * @param weight the time round it, in milliseconds
 * @param lag the vehicles on it, plus any shifts
 */
public record RouteCircuit(List<Step> steps, long weight, long lag) {
    /** A route, and why the next one waits for it. */
    public record Step(Route route, ArcKind kind, long weight) {}

    private static final int MOST_NAMED = 12;

    public static RouteCircuit of(Network network, EventGraph graph, Circuit circuit) {
        List<Step> steps = circuit.arcs()
                .filter(arc -> !graph.isHub(graph.tail(arc)))
                .mapToObj(arc -> new Step(network.routes().get(graph.tail(arc)), graph.kind(arc), graph.weight(arc)))
                .toList();
        return new RouteCircuit(steps, circuit.weight(), circuit.lag());
    }

    public List<String> routeIds() {
        return steps.stream().map(step -> step.route().id()).toList();
    }

    public List<String> stationIds() {
        return steps.stream().map(step -> step.route().from()).distinct().toList();
    }

    /** The route where one more vehicle helps most: that with the most time per vehicle. Headways have none. */
    public Optional<Route> busiestRoute() {
        return steps.stream()
                .filter(step -> step.kind().travels())
                .map(Step::route)
                .max(Comparator.comparingDouble(route -> (route.time() + 1.0) / route.vehicles()));
    }

    /** The stations where the circuit leaves a line only because everyone waits there. */
    public List<Station> crossWaits(Network network) {
        return IntStream.range(0, steps.size())
                .filter(i -> {
                    int onward = network.nextOnLine(
                            network.routeIndex(steps.get(i).route().id()));
                    return steps.get(i).kind().travels()
                            && onward >= 0
                            && !network.routes()
                                    .get(onward)
                                    .equals(steps.get((i + 1) % steps.size()).route());
                })
                .mapToObj(i -> network.station(steps.get(i).route().to()))
                .filter(station -> station.waits() == Waits.ALL)
                .distinct()
                .toList();
    }

    /** {@code Aston > Bexley > Aston}; the middle of a long circuit is left out. */
    public String course(Network network) {
        StringBuilder text = new StringBuilder(origin(network, 0));
        for (int i = 0; i < steps.size(); i++) {
            if (i == MOST_NAMED && steps.size() > MOST_NAMED + 2) {
                text.append(" > … ").append(steps.size() - MOST_NAMED - 1).append(" more …");
                i = steps.size() - 1;
            }
            int next = (i + 1) % steps.size();
            text.append(steps.get(i).kind().travels() ? " > " : " > (headway) ").append(origin(network, next));
        }
        return text.toString();
    }

    private String origin(Network network, int step) {
        return network.station(steps.get(step).route().from()).name();
    }

    /** {@code 126 min over 2 vehicles}; where shifts or headways count too, over so many rounds. */
    public String load(Unit unit) {
        boolean vehiclesOnly = steps.stream().allMatch(step -> step.kind().travels())
                && steps.stream().mapToLong(step -> step.route().vehicles()).sum() == lag;
        return unit.words(weight) + " over " + Words.count(lag, vehiclesOnly ? "vehicle" : "round");
    }

    /** {@code Aston > Bexley > Aston: 126 min over 2 vehicles}. */
    public String describe(Network network) {
        return course(network) + ": " + load(network.unit());
    }

    /** The course with its routes' ids, unless those only repeat it. */
    public String identify(Network network) {
        if (steps.stream()
                .allMatch(step -> step.kind().travels()
                        && step.route()
                                .id()
                                .equals(step.route().from() + ">" + step.route().to()))) {
            return course(network);
        }
        return course(network) + (steps.size() == 1 ? " (route " : " (routes ") + Words.list(routeIds(), MOST_NAMED)
                + ")";
    }
}
