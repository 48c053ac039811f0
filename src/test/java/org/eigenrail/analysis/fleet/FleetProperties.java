package org.eigenrail.analysis.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.BruteForce;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.network.Network;

class FleetProperties {
    private static final int MOST_ROUTES = 5;

    /** Every way to spread so many vehicles beyond the least, judged by listing circuits. */
    private static void each(Network network, int[] vehicles, int route, long left, Consumer<Network> visit) {
        if (route == vehicles.length) {
            if (left == 0) {
                visit.accept(Proposal.with(network, vehicles));
            }
            return;
        }
        for (int more = 0; more <= left; more++) {
            vehicles[route] += more;
            each(network, vehicles, route + 1, left - more, visit);
            vehicles[route] -= more;
        }
    }

    private static List<Network> fleets(Network network, Allocation allocation, long total) {
        int[] least = allocation.least(network);
        List<Network> all = new ArrayList<>();
        each(network, least, 0, total - FleetProblem.total(least), all::add);
        return all;
    }

    private static Optional<Fraction> period(Network network) {
        Set<BruteForce.Sums> circuits = BruteForce.circuits(network);
        return circuits.stream().anyMatch(sums -> sums.lag() == 0)
                ? Optional.empty()
                : circuits.stream()
                        .map(sums -> Fraction.of(sums.weight(), sums.lag()))
                        .reduce(Fraction::max);
    }

    private static long taken(Network before, Network after) {
        return before.routes().stream()
                .mapToLong(route ->
                        Math.max(0, route.vehicles() - after.route(route.id()).vehicles()))
                .sum();
    }

    @Property(tries = 250, seed = "11")
    void noSmallerFleetReachesThePeriodAndNoEqualOneMovesFewer(@ForAll long seed, @ForAll Allocation allocation) {
        Network network = Networks.random(seed);
        long longest = BruteForce.arcs(network).stream()
                .mapToLong(BruteForce.Arc::weight)
                .reduce(1, Math::max);
        Fraction wanted = Fraction.of(longest * (2 + Math.floorMod(seed, 5)), 3);
        if (network.routes().size() > MOST_ROUTES
                || Analysis.of(network).shortest() instanceof ShortestPeriod.NoCircuit
                || FleetProblem.obstacle(network, wanted).isPresent()) {
            return;
        }
        Proposal best = new FleetSearch(network, wanted, allocation)
                .prove(Deadline.of(60))
                .moveFewest(Deadline.of(60))
                .proposal();
        Predicate<Network> runs = allocated ->
                period(allocated).filter(value -> !value.exceeds(wanted)).isPresent();
        assertThat(best.lowerBound()).isEqualTo(best.vehicles());
        assertThat(runs).accepts(best.after());
        if (best.vehicles() <= 12) {
            assertThat(fleets(network, allocation, best.vehicles() - 1)).noneMatch(runs);
            assertThat(fleets(network, allocation, best.vehicles()).stream()
                            .filter(runs)
                            .mapToLong(allocated -> taken(network, allocated))
                            .min())
                    .hasValue(taken(network, best.after()));
            // The integer program alone, from no good start.
            FleetProblem problem = new FleetProblem(network, wanted, allocation);
            IntegerProgram.Result exact = assertDoesNotThrow(
                    () -> new IntegerProgram(problem, List.of(), best.vehicles() + 3, CpSatProcesses.SHARED)
                            .smallest(problem.least, best.vehicles() + 3, Deadline.of(60)));
            assertThat(FleetProblem.total(exact.counts())).isEqualTo(best.vehicles());
        }
        assertThat(PapersRule.of(network, wanted, allocation, stage -> {}).vehicles())
                .isGreaterThanOrEqualTo(best.vehicles());
    }

    @Property(tries = 120, seed = "12")
    void noFleetOfTheSizeIsFaster(@ForAll long seed) {
        Network network = Networks.random(seed);
        if (network.routes().size() > MOST_ROUTES || period(network).isEmpty()) {
            return;
        }
        BestPeriod best =
                BestPeriod.of(network, network.vehicles() + 1, Allocation.REDISTRIBUTE, Deadline.of(60), better -> {});
        assertThat(best.proven()).isTrue();
        assertThat(fleets(network, Allocation.REDISTRIBUTE, network.vehicles() + 1).stream()
                        .flatMap(allocated -> period(allocated).stream())
                        .reduce(Fraction::min))
                .contains(best.proposal().eigenvalue());
    }
}
