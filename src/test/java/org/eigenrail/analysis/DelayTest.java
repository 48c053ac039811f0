package org.eigenrail.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.delay.CycleTime;
import org.eigenrail.analysis.delay.Primary;
import org.eigenrail.analysis.delay.Propagation;
import org.eigenrail.analysis.delay.Punctuality;
import org.eigenrail.analysis.delay.Vulnerability;
import org.eigenrail.analysis.timetable.Conflict;
import org.eigenrail.analysis.timetable.Planning;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Unit;
import org.junit.jupiter.api.Test;

class DelayTest {
    private static Timetable timetable(Network network, String period) {
        return Analysis.of(Networks.withPeriod(network, period)).realistic().orElseThrow();
    }

    private static Network varied(Network network, String route, String... minutes) {
        return RouteEdits.variation(
                        Set.of(route),
                        Arrays.stream(minutes)
                                .map(time -> new Route.Outcome(
                                        Networks.minutes(time).round(), Fraction.of(1, minutes.length)))
                                .toList())
                .apply(network);
    }

    @Test
    void olsdersExample31Gives13Thirds() {
        Network network = varied(Networks.of("S1>S1 3 1", "S1>S2 2 1", "S2>S2 4 1", "S2>S1 5 1"), "S2>S1", "7", "5");
        assertThat(CycleTime.of(Analysis.of(network), 1, done -> {}))
                .isEqualTo(new CycleTime.Exact(Networks.minutes("13/3")));
    }

    @Test
    void aChainTooLargeIsSimulatedRepeatablyAndItsIntervalHoldsTheMean() {
        // One vehicle round twelve routes that each take 10 or 12 minutes: 4,096 outcomes a round, and a mean of 132.
        Network ring = Networks.of(IntStream.range(0, 12)
                .mapToObj(i -> "s" + i + ">s" + (i + 1) % 12 + " 10 " + (i == 0 ? 1 : 0))
                .toArray(String[]::new));
        for (Route route : ring.routes()) {
            ring = varied(ring, route.id(), "10", "12");
        }
        CycleTime.Simulated cycle = (CycleTime.Simulated) CycleTime.of(Analysis.of(ring), 7, done -> {});
        assertThat(132.0 * Networks.MINUTE)
                .isBetween(cycle.time().low(), cycle.time().high());
        assertThat(cycle.time().high() - cycle.time().low()).isLessThan(2000);
        assertThat(CycleTime.of(Analysis.of(ring), 7, done -> {})).isEqualTo(cycle);
    }

    @Test
    void punctualityOfAShuttleWorkedOutByHand() {
        // Each run has 5 minutes of buffer. A quarter of the runs out take 9 longer, leave B 4 late, and are on time
        // again at A.
        Network shuttle = varied(Networks.of("A>B 10 0", "B>A 10 1"), "A>B", "10", "10", "10", "19");
        Punctuality result = Punctuality.of(timetable(shuttle, "30"), 3 * Networks.MINUTE, 1, done -> {});
        assertThat(result.stations().get(0).punctual().mean()).isEqualTo(1);
        Punctuality.Score b = result.stations().get(1);
        assertThat(0.75).isBetween(b.punctual().low(), b.punctual().high());
        assertThat(1.0 * Networks.MINUTE).isBetween(b.delay().low(), b.delay().high());
    }

    @Test
    void aHugeDelayOnANearlySaturatedTimetableStopsAndSaysWhere() {
        Timetable timetable = timetable(Networks.sample("olsder-4-trains"), "240001/60000");
        Propagation spread = Propagation.of(
                timetable, Primary.atStation(timetable.network(), 0, 0, Fraction.of(Limits.LONGEST)), false, 100_000);
        assertThat(spread.ending()).isInstanceOf(Propagation.CutShort.class);
        assertThat(spread.listed()).hasSize(Propagation.MOST_LISTED);
        assertThat(spread.summary()).contains("does settle", "counting stopped at", "days later", "100,000 departures");
    }

    @Test
    void aDelayThatNeverSettlesNamesTheCircuit() {
        Timetable timetable = timetable(Networks.sample("olsder-4-trains"), "4");
        assertThat(Propagation.of(
                                timetable,
                                Primary.atStation(timetable.network(), 0, 0, Networks.minutes("1")),
                                false,
                                1000)
                        .summary())
                .contains("never settles: 1 min", "S1 > S2 > S1");
    }

    @Test
    void harmAndExposureOnARing() {
        // Every run has 2 minutes of buffer, so 5 minutes at A are 3 at B and 1 at C.
        Vulnerability.Score score = Vulnerability.of(
                        timetable(Networks.of("A>B 8 1", "B>C 8 1", "C>D 8 1", "D>A 8 1"), "10"),
                        Networks.minutes("5"),
                        done -> {})
                .stations()
                .get(0);
        assertThat(List.of(score.hits(), score.hitBy())).containsExactly(2, 2);
        assertThat(List.of(score.harm(), score.exposure())).containsOnly(Networks.minutes("4"));
        assertThat(score.curve())
                .extracting(step -> Unit.MINUTES.number(step.delay()) + ":" + step.hit())
                .containsExactly("2:1", "4:2", "6:3");
    }

    @Test
    void aKeptTimetableSurvivesEditsAndAMoveIsTheSmallestOne() {
        Timetable computed = timetable(Networks.of("A>B 10 0", "B>A 10 1"), "30");
        Network kept = RouteEdits.time(Set.of("A>B"), 12 * Networks.MINUTE)
                .apply(Planning.keep(computed).apply(computed.network()));
        Timetable planned = Analysis.of(kept).realistic().orElseThrow();
        assertThat(planned.offset(1)).isEqualTo(computed.offset(1));
        Network moved = Planning.move(planned, 1, planned.clock(1, 9).minus(Networks.minutes("4")))
                .apply(kept);
        assertThat(Analysis.of(moved).timetable().orElseThrow().conflicts())
                .extracting(Conflict::missing)
                .containsExactly(Networks.minutes("1"));
        assertThat(Analysis.of(Planning.recompute().apply(moved)).problems()).isEmpty();
    }

    @Test
    void aSpreadAddsUpToOneAndFollowsTheTravelTime() {
        Network network = RouteEdits.spread(Set.of("A>A"), Fraction.of(3, 10), Fraction.of(1, 5))
                .then(RouteEdits.time(Set.of("A>A"), 20 * Networks.MINUTE))
                .apply(Networks.of("A>A 10 1"));
        assertThat(network.route("A>A").variation())
                .extracting(outcome -> Unit.MINUTES.number(outcome.time()) + " " + outcome.probability())
                .containsExactly("20 7/10", "21 1/5", "22 1/10");
    }
}
