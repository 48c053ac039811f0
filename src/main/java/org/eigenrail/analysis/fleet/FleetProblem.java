package org.eigenrail.analysis.fleet;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.Constraints;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.analysis.service.ServiceRules;
import org.eigenrail.analysis.timetable.Planning;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Ticks;

/** The waits that a fleet must keep at one period, buffers included, with times scaled to small whole numbers. */
final class FleetProblem {
    private static final BigInteger LARGEST = BigInteger.ONE.shiftLeft(56);

    final Network network;
    final EventGraph graph;
    final int[] least;
    final int[] present;
    final Fraction wanted;

    /** What a lag of one is worth. It is the period where every route runs once in it. */
    final long tick;

    private final Components strong;
    private final long[] weight;

    FleetProblem(Network network, Fraction wanted, Allocation allocation) {
        this.network = network;
        graph = Constraints.of(network);
        strong = Components.strong(graph);
        least = allocation.least(network);
        present = network.routes().stream().mapToInt(Route::vehicles).toArray();
        if (arcs().findAny().isEmpty()) {
            throw new NoFleet(Analysis.of(network).error().orElseThrow().text());
        }
        Optional<String> obstacle = obstacle(network, wanted);
        if (obstacle.isPresent()) {
            throw new NoFleet(obstacle.get());
        }
        this.wanted = wanted;
        IntToLongFunction buffer =
                network.service().buffer() == null ? route -> 0 : new ServiceRules(network, graph, wanted)::buffer;
        long[] buffered = IntStream.range(0, graph.arcs())
                .mapToLong(arc -> graph.weight(arc) + (carries(arc) ? buffer.applyAsLong(graph.tail(arc)) : 0))
                .toArray();
        Fraction exactTick = network.ticks().length(wanted);
        BigInteger step = BigInteger.valueOf(Arrays.stream(buffered).reduce(0, Ticks::greatestCommonDivisor))
                .multiply(exactTick.denominator())
                .gcd(exactTick.numerator());
        Fraction scale = Fraction.of(exactTick.denominator(), step);
        long lags = IntStream.range(0, graph.arcs())
                .mapToLong(arc -> Math.abs(graph.lag(arc)) + 1L)
                .max()
                .orElse(1);
        Fraction span = exactTick
                .times(lags)
                .plus(wanted.times(graph.events()))
                .plus(Arrays.stream(buffered).sum());
        if (span.times(scale).numerator().compareTo(LARGEST) > 0) {
            throw new Refusal("The period is too fine a fraction for a network of this size. Give a rounder one.");
        }
        tick = exactTick.times(scale).floor();
        weight = Arrays.stream(buffered).map(time -> scale.times(time).floor()).toArray();
    }

    /** The largest time of which every weight is a multiple. */
    static BigInteger grain(EventGraph graph) {
        return IntStream.range(0, graph.arcs())
                .mapToObj(arc -> BigInteger.valueOf(graph.weight(arc)))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
    }

    /** Why the headways let no fleet at all reach a period. */
    static Optional<String> obstacle(Network network, Fraction period) {
        if (network.headways().isEmpty()) {
            return Optional.empty();
        }
        EventGraph all = Constraints.of(network);
        EventGraph.Builder builder = new EventGraph.Builder(all.routes());
        IntStream.range(0, all.arcs())
                .filter(arc -> all.kind(arc) == ArcKind.HEADWAY)
                .forEach(arc ->
                        builder.arc(all.tail(arc), all.head(arc), all.weight(arc), all.lag(arc), ArcKind.HEADWAY));
        EventGraph alone = builder.build();
        ShortestPeriod headways = ShortestPeriod.of(network, alone, Components.strong(alone));
        if (headways instanceof ShortestPeriod.Deadlock deadlock) {
            return Optional.of("No fleet can run: the headways round "
                    + deadlock.circuits().get(0).identify(network)
                    + " wait for each other in the same round. Give one of them a shift of 1.");
        }
        return headways instanceof ShortestPeriod.Found found
                        && found.eigenvalue().exceeds(period)
                ? Optional.of("No fleet can run every " + network.unit().words(period) + ": the headways round "
                        + found.circuits().get(0).identify(network) + " alone need "
                        + network.unit().words(found.eigenvalue()) + ". Shorten them, or ask for a longer period.")
                : Optional.empty();
    }

    int routes() {
        return least.length;
    }

    /** Only an arc on a circuit limits the period. */
    boolean matters(int arc) {
        return strong.holds(graph, arc);
    }

    IntStream arcs() {
        return IntStream.range(0, graph.arcs()).filter(this::matters);
    }

    IntStream arcsFrom(int event) {
        return IntStream.range(graph.firstOut(event), graph.firstOut(event + 1)).filter(this::matters);
    }

    long weight(int arc) {
        return weight[arc];
    }

    /** Whether the vehicles of the arc's tail count towards its lag. */
    boolean carries(int arc) {
        return graph.kind(arc).includesTravelTime();
    }

    /** An arc's lag without any vehicles. */
    int shift(int arc) {
        return graph.lag(arc) - (carries(arc) ? present[graph.tail(arc)] * lagOfVehicle(graph.tail(arc)) : 0);
    }

    /** The lag that one vehicle on a route adds. */
    int lagOfVehicle(int route) {
        return network.ticks().interval(route);
    }

    /** The vehicles on a route that make up for so much lag. */
    long vehiclesFor(int route, long lag) {
        return -Math.floorDiv(-lag, lagOfVehicle(route));
    }

    /**
     * The network with these vehicles, ready to be judged. If it has requirements, it gets the wanted period and loses
     * its planned times.
     */
    Network with(int[] vehicles) {
        Network changed = Proposal.with(network, vehicles);
        return network.hasRequirements()
                ? Edit.period(wanted).then(Planning.recompute()).apply(changed)
                : changed;
    }

    /** The lag that a time needs. */
    long lagFor(long time) {
        return -Math.floorDiv(-time, tick);
    }

    static long total(int[] vehicles) {
        return Arrays.stream(vehicles).asLongStream().sum();
    }
}
