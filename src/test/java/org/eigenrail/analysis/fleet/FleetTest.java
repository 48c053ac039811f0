package org.eigenrail.analysis.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Network;
import org.eigenrail.network.RandomNetwork;
import org.eigenrail.network.StationSplit;
import org.eigenrail.network.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetTest {
    private static Fraction minutes(long count) {
        return Fraction.of(count * 60_000);
    }

    @Test
    void olsdersFrontierHasHisFourFiveAndSixTrains() {
        Frontier frontier = Frontier.of(Networks.sample("olsder-4-trains"), minutes(3), Allocation.ADD, share -> {});
        assertThat(frontier.points().subList(0, 3).stream()
                        .map(point -> point.vehicles() + ": " + Unit.MINUTES.count(point.eigenvalue())))
                .containsExactly("4: 4", "5: 3", "6: 8/3");
    }

    @Test
    void aHeadwayMakesAPeriodImpossible() {
        Network network = Networks.of("A>B 7 1", "B>A 7 1").toBuilder()
                .headways(List.of(new Headway("A>B", "A>B", 180_000, 1)))
                .build();
        assertThatThrownBy(() -> new FleetSearch(network, minutes(2), Allocation.ADD))
                .isInstanceOf(NoFleet.class)
                .hasMessageContainingAll("headways", "3 min");
    }

    @Test
    void withoutTheLibraryTheHeuristicAnswersAndSaysWhy() {
        // The ring of three needs 30 / 10 vehicles, which no cut of one or two routes shows.
        Network ring = Networks.of("A>B 12 0", "B>C 12 0", "C>A 6 0");
        Proposal proposal = new FleetSearch(
                        ring, minutes(10), Allocation.ADD, 0, Deadline.of(5), new CpSatProcesses(Object.class))
                .prove(Deadline.of(5))
                .proposal();
        assertThat(proposal.vehicles()).isEqualTo(3);
        assertThat(proposal.proof()).startsWith("At least").contains("cannot be loaded");
    }

    @Test
    void theBestSplitLetsTrainsRunThrough() {
        // With all waiting at B the period is (8 + 5) / 2; running through, it is 20 / 4.
        Analysis analysis = Analysis.of(Networks.of("A>B 3 1", "B>C 8 1", "C>B 5 1", "B>A 4 1"));
        Split best = Split.suggestions(analysis, share -> {}).get(0);
        assertThat(best.eigenvalue()).contains(minutes(5));
        assertThat(best.transfersLost()).isZero();
        assertThat(best.cuts()).isFalse();
    }

    @Test
    void aSplitBetweenBranchesCutsTheNetwork() {
        Network network = Networks.of("A>B 3 1", "B>C 8 1", "C>B 5 1", "B>A 4 1");
        Split split = Split.of(
                network,
                new StationSplit(network, "B"),
                Set.of(new StationSplit.End("A>B", true), new StationSplit.End("B>A", false)));
        assertThat(split.cuts()).isTrue();
        assertThat(split.transfersLost()).isEqualTo(2);
    }

    @Test
    void splittingNeverLengthensThePeriodAndFollowsTheSeed() {
        Network network = RandomNetwork.GAMMA.create(12, 3, 8, 1);
        List<Trajectory> runs = Trajectory.of(network, minutes(2), 4, 7, share -> {});
        assertThat(runs).isEqualTo(Trajectory.of(network, minutes(2), 4, 7, share -> {}));
        assertThat(runs)
                .allSatisfy(run -> assertThat(run.eigenvalues())
                        .hasSizeGreaterThan(1)
                        .isSortedAccordingTo(Comparator.reverseOrder()));
    }

    @Test
    void onATreeEveryShuffleNeedsTheSameFleet() {
        // 2 + 4 + 6 vehicles, wherever the three tracks lie.
        Network star = Networks.of("A>B 5 1", "B>A 5 1", "B>C 10 1", "C>B 10 1", "B>D 15 1", "D>B 15 1");
        Shuffles shuffles = Shuffles.of(star, minutes(5), Allocation.ADD, false, 6, 1, share -> {});
        assertThat(shuffles.histogram()).isEqualTo(Map.of(12L, 6L));
        assertThat(shuffles.percentile()).isEqualTo(Fraction.of(1, 2));
    }

    @ParameterizedTest
    @CsvSource({"UNIFORM, 5.33", "GAMMA, 32", "EXPONENTIAL, 64", "POISSON, 8"})
    void randomTimesHaveTheirDistributionsMeanAndVariance(RandomNetwork kind, double variance) {
        double[] times = kind.create(2000, 1500, 8, 3).routes().stream()
                .mapToDouble(route -> route.time() / 60_000.0)
                .toArray();
        assertThat(Arrays.stream(times).average().orElseThrow()).isBetween(7.6, 8.4);
        assertThat(Arrays.stream(times)
                        .map(time -> (time - 8) * (time - 8))
                        .average()
                        .orElseThrow())
                .isBetween(0.85 * variance, 1.15 * variance);
    }
}
