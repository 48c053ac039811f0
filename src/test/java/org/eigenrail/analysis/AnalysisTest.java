package org.eigenrail.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Planning;
import org.eigenrail.analysis.timetable.Standing;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Limits;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final Network SHUTTLE = Networks.of("A>B 10 1", "B>A 10 0");

    private static Problem onlyError(Network network, Problem.Kind kind) {
        Problem error = Analysis.of(network).error().orElseThrow();
        assertThat(error.kind()).isEqualTo(kind);
        assertThat(Analysis.of(error.fix().edit().apply(network)).error())
                .as("after the fix")
                .isEmpty();
        return error;
    }

    @Test
    void aDeadlockNamesItsStationsAndRoutes() {
        assertThat(onlyError(
                                RouteEdits.vehicles(Set.of("e2"), 0).apply(Networks.sample("subiono")),
                                Problem.Kind.DEADLOCK)
                        .text())
                .contains("S1 > S2 > S1", "e2 and e4");
        assertThat(onlyError(Networks.of("A>B 0 0", "B>A 0 0", "B>B 3 1"), Problem.Kind.DEADLOCK)
                        .routes())
                .containsExactly("A>B", "B>A");
    }

    @Test
    void oneBusThatWaitsForItselfIsOfferedListedWaits() {
        Network line = LineEdits.add(List.of("A", "B", "C"), LineEdits.Shape.THERE_AND_BACK)
                .apply(Networks.of("A>B 5 0", "B>C 5 0", "C>B 5 0", "B>A 5 1"));
        Problem deadlock = onlyError(line, Problem.Kind.DEADLOCK);
        assertThat(deadlock.text()).startsWith("At B everyone waits");
        assertThat(Analysis.of(deadlock.fix().edit().apply(line)).period()).contains(Networks.minutes("20"));
    }

    @Test
    void noCircuitSaysWhatIsMissing() {
        assertThat(onlyError(Networks.of("A>B 4 1"), Problem.Kind.NO_CIRCUIT).text())
                .contains("no way back from B to A");
        assertThat(onlyError(StationEdits.waits(Set.of("B"), Waits.LISTED).apply(SHUTTLE), Problem.Kind.NO_CIRCUIT)
                        .text())
                .contains("at B only listed");
        assertThat(Analysis.of(Network.EMPTY).error().orElseThrow().text()).contains("no stations");
    }

    @Test
    void aShortPeriodGivesTheEigenvalueAndTheCircuit() {
        Network network = Networks.withPeriod(SHUTTLE, "15");
        assertThat(onlyError(network, Problem.Kind.PERIOD_TOO_SHORT).text())
                .contains("shortest is 20 min", "A > B > A", "20 min over 1 vehicle");
        assertThat(Analysis.of(network).timetable()).isEmpty();
    }

    @Test
    void aBrokenPlanNamesBothRoutesAndTheMissingTime() {
        Network network = Networks.planned(
                Networks.withPeriod(SHUTTLE, "22"),
                Map.of("A>B", Networks.minutes("0"), "B>A", Networks.minutes("-14")));
        assertThat(onlyError(network, Problem.Kind.BROKEN_PLAN).text())
                .isEqualTo(
                        "The 06:08 B > A leaves 2 min too early for the vehicle from A > B. Plan it at 06:10 or later, or the other earlier.");
    }

    @Test
    void aUtilisationGivesARoundPeriod() {
        // 27 / 0.7 = 38:34, 2 / 0.7 = 2:51 and 0.5 / 0.7 = 0:42.9.
        Map.of("27", "39", "2", "2:55", "0.5", "0:43")
                .forEach((shortest, period) -> assertThat(
                                Planning.utilisation(Networks.minutes(shortest), Fraction.of(7, 10))
                                        .apply(SHUTTLE)
                                        .service()
                                        .period())
                        .isEqualTo(Networks.minutes(period)));
    }

    @Test
    void anUnplannedRouteLeavesAsEarlyAsItMay() {
        Network network = Networks.planned(Networks.withPeriod(SHUTTLE, "30"), Map.of("A>B", Networks.minutes("5")));
        assertThat(Analysis.of(network).timetable().orElseThrow().departure(Timetable.View.SERVICE_DAY, 1, 0))
                .isEqualTo(Networks.minutes("6:15:00"));
    }

    @Test
    void separateLinesThroughOneStationAreNoProblemAndGetTheirOwnBuffers() {
        Network network = Networks.withPeriod(Networks.of("A>B 10 1", "B>A 10 0", "B>C 4 1", "C>B 6 0"), "30");
        network = LineEdits.add(List.of("A", "B"), LineEdits.Shape.THERE_AND_BACK)
                .then(LineEdits.add(List.of("B", "C"), LineEdits.Shape.THERE_AND_BACK))
                .then(StationEdits.waits(Set.of("B"), Waits.LISTED))
                .apply(network);
        Analysis analysis = Analysis.of(network);
        assertThat(analysis.problems()).isEmpty();
        assertThat(analysis.found().orElseThrow().parts()).hasSize(2);
        Standing standing = new Standing(analysis.timetable().orElseThrow());
        assertThat(IntStream.range(0, 4)
                        .mapToObj(route ->
                                Unit.MINUTES.number(standing.after(route).orElseThrow())))
                .containsExactly("5", "5", "10", "10");
        assertThat(standing.spareNote()).isEmpty();
    }

    @Test
    void aVehicleThatStandsAWholePeriodIsSpare() {
        Timetable timetable = Analysis.of(Networks.withPeriod(Networks.of("A>A 10 3"), "10"))
                .timetable()
                .orElseThrow();
        assertThat(new Standing(timetable).after(0)).contains(Networks.minutes("20"));
        assertThat(new Standing(timetable).spareNote().orElseThrow()).contains("spare at A");
    }

    @Test
    void warnsOfCutOffStationsAndOfVehiclesThatPileUp() {
        assertThat(Analysis.of(Networks.of("A>B 1 1", "B>A 1 1", "B>C 1 1")).problems())
                .extracting(problem -> problem.kind() + " " + problem.stations())
                .containsExactly("CUT_OFF [C]", "UNBALANCED [B]", "UNBALANCED [C]");
        Network loose =
                StationEdits.waits(Set.of("C"), Waits.LISTED).apply(Networks.of("A>A 1 1", "A>C 1 1", "C>A 1 1"));
        assertThat(Analysis.of(loose).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.routes()).containsExactly("A>C", "C>A"));
    }

    @Test
    void theDefaultPeriodIsRoundedUpAndNeverZero() {
        Network quick = Networks.of("A>A 0:07.5 1");
        assertThat(Analysis.of(quick).period()).contains(Fraction.of(60_000));
        assertThat(Analysis.of(quick.toBuilder().unit(Unit.SECONDS).build()).period())
                .contains(Fraction.of(8000));
        assertThat(Analysis.of(Networks.of("A>A 0 1")).period()).contains(Fraction.of(60_000));
    }

    @Test
    void aVeryLongRingAtTheLimitsOverflowsNeitherStackNorArithmetic() {
        int size = 100_000;
        List<Route> routes = IntStream.range(0, size)
                .mapToObj(i -> Route.of(
                        "r" + i,
                        "s" + i,
                        "s" + (i + 1) % size,
                        Limits.LONGEST - i % 7,
                        i == 0 ? 1 : i < size / 2 ? 0 : Limits.MOST_VEHICLES))
                .toList();
        Network ring = new Network.Builder()
                .stations(routes.stream().map(route -> Station.of(route.from())).toList())
                .routes(routes)
                .build();
        Analysis analysis = Analysis.of(ring);
        long time = routes.stream().mapToLong(Route::time).sum();
        assertThat(analysis.found().orElseThrow().eigenvalue()).isEqualTo(Fraction.of(time, ring.vehicles()));
        assertThat(analysis.found().orElseThrow().criticalRoutes()).hasSize(size);
        assertThat(analysis.travelMargin().value()).contains(Fraction.of(120_000 * ring.vehicles() - time, size));
        assertThat(analysis.timetable().orElseThrow().conflicts()).isEmpty();
    }

    @Test
    void anInterruptStopsTheWork() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Analysis.of(SHUTTLE)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
