package org.eigenrail.analysis.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eigenrail.Networks;
import org.eigenrail.ServiceNetworks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.edits.PassengerEdits;
import org.junit.jupiter.api.Test;

class JourneysProperties {
    private static final List<Fraction> WEIGHTS =
            List.of(Fraction.ZERO, Fraction.of(1, 2), Fraction.ONE, Fraction.of(7, 3));

    /** Those of 150 random services that have a timetable, with all kinds of penalty and weight. */
    private static List<Journeys> journeys() {
        List<Journeys> all = LongStream.range(0, 150)
                .mapToObj(seed -> PassengerEdits.change(
                                "",
                                passengers -> passengers
                                        .withChangePenalty(seed % 3 * 2 * Networks.MINUTE)
                                        .withWaitWeight(WEIGHTS.get((int) (seed / 3 % WEIGHTS.size()))))
                        .apply(withOwnChangeovers(ServiceNetworks.withRequirements(seed))))
                .flatMap(network -> Analysis.of(network).realistic().stream())
                .map(timetable -> Journeys.of(timetable, share -> {}))
                .toList();
        assertThat(all).hasSizeGreaterThan(50);
        return all;
    }

    private static Network withOwnChangeovers(Network network) {
        return network.toBuilder()
                .connections(network.connections().stream()
                        .map(connection -> connection.withChangeover(connection.holds() ? Networks.MINUTE : 0))
                        .toList())
                .build();
    }

    private static double minutes(Optional<Fraction> time) {
        return time.map(duration -> Unit.MINUTES.count(duration).toDouble()).orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void perceivedTimesAreThoseOfASearchOverARealDay() {
        for (Journeys journeys : journeys()) {
            List<Station> stations = journeys.network().stations();
            DaySearch day = new DaySearch(journeys.timetable());
            List<Double> served = new ArrayList<>();
            for (int to = 0; to < stations.size(); to++) {
                Map<String, Double> expected = day.perceivedTo(stations.get(to).id());
                for (int from = 0; from < stations.size(); from++) {
                    if (from != to) {
                        double time = expected.get(stations.get(from).id());
                        assertThat(minutes(journeys.from(from).apply(to)))
                                .as("%s", journeys.network())
                                .isCloseTo(time, within(1e-9));
                        DoubleStream.of(time).filter(Double::isFinite).forEach(served::add);
                    }
                }
            }
            assertThat(minutes(journeys.mean()))
                    .isCloseTo(
                            served.stream().mapToDouble(time -> time).average().orElseThrow(), within(1e-9));
            assertThat(journeys.unserved()).isEqualTo(stations.size() * (stations.size() - 1L) - served.size());
        }
    }

    @Test
    void aRowThatIsSearchedForwardsIsTheSame() {
        for (Journeys journeys : journeys()) {
            assertThat(journeys.searchedRow(0).apply(1))
                    .isEqualTo(journeys.from(0).apply(1));
            assertThat(journeys.searchedRow(2).apply(0))
                    .isEqualTo(journeys.from(2).apply(0));
        }
    }

    @Test
    void theListedJourneysAreRealAndTheLoadsAreTheirs() {
        for (Journeys journeys : journeys()) {
            Network network = journeys.network();
            double[] loads = new double[network.routes().size()];
            for (int pair = 0; pair < 9; pair++) {
                for (Journey journey : pair / 3 == pair % 3
                        ? List.<Journey>of()
                        : journeys.between(pair / 3, pair % 3, network.service().start(), 100)) {
                    for (Journey.Ride ride : journey.rides()) {
                        int route = ride.routes().get(0);
                        assertThat(journeys.timetable()
                                        .clock(route, journeys.timetable().roundAt(route, ride.leaves())))
                                .isEqualTo(ride.leaves());
                        ride.routes().forEach(routeIndex -> loads[routeIndex] += journey.share());
                    }
                }
            }
            assertThat(IntStream.range(0, loads.length)
                            .mapToDouble(journeys.flows()::load)
                            .toArray())
                    .containsExactly(loads, within(1e-9));
        }
    }
}
