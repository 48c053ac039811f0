package org.eigenrail.analysis.period;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.Circuit;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Line;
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
 * @param lag the vehicles on it, plus any shifts; where lines have frequencies, counted in ticks
 * @param ticksPerPeriod how many ticks make a period
 * @param ticksPerVehicle the interval of its routes if they all have the same, else 0
 */
public record RouteCircuit(List<Step> steps, long weight, long lag, int ticksPerPeriod, int ticksPerVehicle) {
    /** A circuit of routes that run once a period. */
    public RouteCircuit(List<Step> steps, long weight, long lag) {
        this(steps, weight, lag, 1, 1);
    }
    /** A route, and why the next one waits for it. */
    public record Step(Route route, ArcKind kind, long weight) {}

    private static final int MOST_NAMED = 12;

    public static RouteCircuit of(Network network, EventGraph graph, Circuit circuit) {
        return of(network, graph, circuit, event -> event, circuit.lag());
    }

    /** For a graph whose events are not the routes themselves. {@code lag} is in the network's ticks. */
    @API(status = INTERNAL)
    public static RouteCircuit of(
            Network network, EventGraph graph, Circuit circuit, IntUnaryOperator routeOfEvent, long lag) {
        List<Step> steps = circuit.arcs()
                .filter(arc -> !graph.isHub(graph.tail(arc)))
                .mapToObj(arc -> new Step(
                        network.routes().get(routeOfEvent.applyAsInt(graph.tail(arc))),
                        graph.kind(arc),
                        graph.weight(arc)))
                .toList();
        IntSummaryStatistics intervals = circuit.routes()
                .map(routeOfEvent)
                .map(network.ticks()::interval)
                .summaryStatistics();
        return new RouteCircuit(
                steps,
                circuit.weight(),
                lag,
                network.ticks().perPeriod(),
                intervals.getMin() == intervals.getMax() ? intervals.getMin() : 0);
    }

    /** The shortest period that this circuit allows. Its lag must be more than zero. */
    public Fraction period() {
        return Fraction.of(weight, lag).times(ticksPerPeriod);
    }

    /** Whether vehicles on it wait for a single track to clear. More vehicles do not help then. */
    public boolean passesSingleTrack() {
        return steps.stream().anyMatch(step -> step.kind() == ArcKind.SINGLE_TRACK);
    }

    /** The line whose vehicles run round just this circuit, if there is one. */
    public Optional<Line> wholeLine(Network network) {
        return network.lineOf(network.routeIndex(steps.get(0).route().id()))
                .filter(line -> steps.stream().allMatch(step -> step.kind() == ArcKind.VEHICLE)
                        && Set.copyOf(line.routes()).equals(Set.copyOf(routeIds())));
    }

    public List<String> routeIds() {
        return steps.stream().map(step -> step.route().id()).toList();
    }

    public List<String> stationIds() {
        return steps.stream().map(step -> step.route().from()).distinct().toList();
    }

    /** The route where one more vehicle helps most: that with the most time per vehicle. Headways and single tracks have none. */
    public Optional<Route> busiestRoute() {
        boolean heldByTrack = passesSingleTrack();
        return steps.stream()
                .filter(step -> step.kind().isArrival() && !heldByTrack)
                .map(Step::route)
                .max(Comparator.comparingDouble(route -> (route.time() + 1.0) / route.vehicles()));
    }

    /** The stations where the circuit leaves a line only because everyone waits there. */
    public List<Station> crossWaits(Network network) {
        return IntStream.range(0, steps.size())
                .filter(i -> {
                    int onward = network.nextOnLine(
                            network.routeIndex(steps.get(i).route().id()));
                    return steps.get(i).kind().isArrival()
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
            Step step = steps.get(i);
            boolean leavesTrackElsewhere = step.kind() == ArcKind.SINGLE_TRACK
                    && !step.route().to().equals(steps.get(next).route().from());
            text.append(
                            leavesTrackElsewhere
                                    ? " > " + network.station(step.route().to()).name() + " > (single track) "
                                    : step.kind().includesTravelTime() ? " > " : " > (headway) ")
                    .append(origin(network, next));
        }
        return text.toString();
    }

    private String origin(Network network, int step) {
        return network.station(steps.get(step).route().from()).name();
    }

    /** {@code 126 min over 2 vehicles}; where shifts or headways count too, over so many rounds. */
    public String load(Unit unit) {
        long vehicles =
                steps.stream().mapToLong(step -> step.route().vehicles()).sum();
        boolean vehiclesOnly = steps.stream().allMatch(step -> step.kind().isArrival())
                && ticksPerVehicle > 0
                && vehicles * ticksPerVehicle == lag;
        Fraction frequency = Fraction.of(ticksPerPeriod, Math.max(1, ticksPerVehicle));
        Fraction periods = Fraction.of(lag, ticksPerPeriod);
        if (!vehiclesOnly) {
            return unit.words(weight) + " over "
                    + (periods.isWhole() ? Words.count(periods.floor(), "round") : periods + " of a period");
        }
        return unit.words(weight) + " over " + Words.count(vehicles, "vehicle")
                + (frequency.equals(Fraction.ONE)
                        ? ""
                        : ", with " + Words.count(frequency.numerator().longValue(), "run")
                                + (frequency.isWhole() ? " a period" : " in " + frequency.denominator() + " periods"));
    }

    /** {@code Aston > Bexley > Aston: 126 min over 2 vehicles}. */
    public String describe(Network network) {
        return course(network) + ": " + load(network.unit());
    }

    /** The course with its routes' ids, unless those only repeat it. */
    public String identify(Network network) {
        if (steps.stream()
                .allMatch(step -> step.kind().includesTravelTime()
                        && step.route()
                                .id()
                                .equals(step.route().from() + ">" + step.route().to()))) {
            return course(network);
        }
        return course(network) + (steps.size() == 1 ? " (route " : " (routes ") + Words.list(routeIds(), MOST_NAMED)
                + ")";
    }
}
