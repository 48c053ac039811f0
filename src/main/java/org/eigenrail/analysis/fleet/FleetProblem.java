package org.eigenrail.analysis.fleet;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.Constraints;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Waits;

/** The constraints that a fleet must meet for one period, with times scaled to small whole numbers. */
final class FleetProblem {
    private static final BigInteger LARGEST = BigInteger.ONE.shiftLeft(56);

    final Network network;
    final EventGraph graph;
    final int[] least;
    final int[] present;
    final long period;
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
        BigInteger step = grain(graph).multiply(wanted.denominator()).gcd(wanted.numerator());
        Fraction scale = Fraction.of(wanted.denominator(), step);
        long lags = IntStream.range(0, graph.arcs())
                .mapToLong(arc -> graph.lag(arc) + 1L)
                .max()
                .orElse(1);
        Fraction span = wanted.times(lags + graph.events())
                .plus(IntStream.range(0, graph.arcs()).mapToLong(graph::weight).sum());
        if (span.times(scale).numerator().compareTo(LARGEST) > 0) {
            throw new Refusal("The period is too fine a fraction for a network of this size. Give a rounder one.");
        }
        period = wanted.times(scale).floor();
        weight = IntStream.range(0, graph.arcs())
                .mapToLong(arc -> scale.times(graph.weight(arc)).floor())
                .toArray();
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
        ShortestPeriod headways = Analysis.of(network.toBuilder()
                        .stations(network.stations().stream()
                                .map(station -> station.withWaits(Waits.LISTED))
                                .toList())
                        .lines(List.of())
                        .connections(List.of())
                        .build())
                .shortest();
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
        return graph.kind(arc).travels();
    }

    /** An arc's lag without any vehicles. */
    int shift(int arc) {
        return graph.lag(arc) - (carries(arc) ? present[graph.tail(arc)] : 0);
    }

    /** The periods that a time needs. */
    long rounds(long time) {
        return -Math.floorDiv(-time, period);
    }

    static long total(int[] vehicles) {
        return Arrays.stream(vehicles).asLongStream().sum();
    }
}
