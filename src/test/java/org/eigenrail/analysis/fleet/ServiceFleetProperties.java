package org.eigenrail.analysis.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.eigenrail.ServiceNetworks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.io.json.EigenrailWriter;
import org.eigenrail.network.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The smallest fleet with frequencies and requirements, against trying every smaller one. */
class ServiceFleetProperties {
    static IntStream seeds() {
        return IntStream.range(0, 6);
    }

    private static boolean anyFleetRuns(Network network, int[] vehicles, int route, long left) {
        if (route == vehicles.length) {
            return Analysis.of(Proposal.with(network, vehicles)).realistic().isPresent();
        }
        for (int more = 0; more <= left; more++) {
            int[] next = vehicles.clone();
            next[route] += more;
            if (anyFleetRuns(network, next, route + 1, left - more)) {
                return true;
            }
        }
        return false;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theProvenFleetHasATimetableAndNoSmallerOneHas(int batch) {
        for (int seed = 10 * batch; seed < 10 * batch + 10; seed++) {
            Network network = seed % 3 == 0 ? ServiceNetworks.withWaits(seed) : ServiceNetworks.withRequirements(seed);
            Allocation allocation = seed % 2 == 0 ? Allocation.ADD : Allocation.REDISTRIBUTE;
            int[] least = allocation.least(network);
            Fraction period = network.service().period();
            String file = allocation + EigenrailWriter.text(network);
            try {
                Deadline deadline = Deadline.of(60);
                Proposal proposal = new FleetSearch(network, period, allocation)
                        .prove(deadline)
                        .proposal();
                assertThat(proposal.optimal()).as(file).isTrue();
                assertThat(Analysis.of(proposal.edit(period).apply(network)).error())
                        .as(file)
                        .isEmpty();
                long fewer = proposal.vehicles() - 1 - FleetProblem.total(least);
                assertThat(fewer >= 0 && anyFleetRuns(network, least, 0, Math.min(4, fewer)))
                        .as(file)
                        .isFalse();
            } catch (NoFleet none) {
                assertThat(anyFleetRuns(network, least, 0, allocation == Allocation.ADD ? 2 : 3))
                        .as(file)
                        .isFalse();
            }
        }
    }
}
