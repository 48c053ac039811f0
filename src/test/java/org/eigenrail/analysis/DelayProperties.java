package org.eigenrail.analysis;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.assertj.core.data.Offset;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.delay.CycleTime;
import org.eigenrail.analysis.delay.LateDeparture;
import org.eigenrail.analysis.delay.Primary;
import org.eigenrail.analysis.delay.Propagation;
import org.eigenrail.analysis.delay.Recovery;
import org.eigenrail.analysis.delay.RunBuffer;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.ArcKind;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Station;

@PropertyDefaults(tries = 600)
class DelayProperties {
    private static final int ROUNDS = 80;

    /** Saturated for a third of the seeds, else with at least a quarter to spare, so that delays settle within the rounds. */
    private static Optional<Timetable> timetable(long seed) {
        Network network = Networks.random(seed);
        return Analysis.of(network).found().flatMap(found -> {
            Fraction least = found.eigenvalue().max(Fraction.of(8));
            Fraction period = Math.floorMod(seed, 3) == 0
                    ? least
                    : least.times(Fraction.of(5, 4)).ceilTo(Fraction.of(Math.floorMod(seed, 3) == 1 ? 1 : 15_000));
            return Analysis.of(Edit.period(period).apply(network)).realistic();
        });
    }

    /** Plain departure times, round by round, straight from the constraints; returns how late each is. */
    private static Fraction[][] simulate(Timetable timetable, List<Primary> primaries, boolean keepOrder) {
        int size = timetable.network().routes().size();
        List<BruteForce.Arc> arcs = new ArrayList<>(BruteForce.arcs(timetable.network()));
        IntStream.range(0, keepOrder ? size : 0)
                .forEach(route -> arcs.add(new BruteForce.Arc(route, route, 0, 1, ArcKind.HEADWAY)));
        BiFunction<Integer, Integer, Fraction> planned = (route, round) ->
                timetable.offset(route).plus(timetable.period().times(round));
        Fraction[][] actual = new Fraction[ROUNDS][size];
        for (int k = 0; k < ROUNDS; k++) {
            for (int route = 0; route < size; route++) {
                actual[k][route] = planned.apply(route, k);
            }
            for (Primary primary : primaries) {
                if (primary.round() == k) {
                    actual[k][primary.route()] = actual[k][primary.route()].max(
                            planned.apply(primary.route(), k).plus(primary.size()));
                }
            }
            for (int pass = 0; pass < size; pass++) {
                for (BruteForce.Arc arc : arcs) {
                    if (k >= arc.lag()) {
                        actual[k][arc.to()] =
                                actual[k][arc.to()].max(actual[k - arc.lag()][arc.from()].plus(arc.weight()));
                    }
                }
            }
        }
        return IntStream.range(0, ROUNDS)
                .mapToObj(k -> IntStream.range(0, size)
                        .mapToObj(route -> actual[k][route].minus(planned.apply(route, k)))
                        .toArray(Fraction[]::new))
                .toArray(Fraction[][]::new);
    }

    @Property(seed = "11")
    void agreesWithRoundByRoundSimulation(@ForAll long seed, @ForAll boolean keepOrder) {
        timetable(seed).ifPresent(timetable -> {
            Network network = timetable.network();
            Random random = new Random(seed);
            List<Primary> primaries = Stream.generate(() -> new Primary(
                            random.nextInt(network.routes().size()),
                            random.nextInt(3),
                            timetable.period().times(Fraction.of(1 + random.nextInt(12), 4))))
                    .limit(1 + random.nextInt(2))
                    .toList();
            Fraction[][] late = simulate(timetable, primaries, keepOrder);
            Propagation spread = Propagation.of(timetable, primaries, keepOrder, 100_000);
            Map<List<Long>, Fraction> expected = new HashMap<>();
            for (int k = 0; k < ROUNDS; k++) {
                for (int route = 0; route < network.routes().size(); route++) {
                    if (late[k][route].signum() > 0) {
                        expected.put(List.of((long) k, (long) route), late[k][route]);
                    }
                }
            }
            long compared = Math.min(ROUNDS - 1, spread.settles() ? Long.MAX_VALUE : spread.lastLateRound() - 1);
            assertThat(spread.listed().stream()
                            .filter(lateDeparture -> lateDeparture.round() <= compared)
                            .collect(Collectors.toMap(
                                    lateDeparture -> List.of(lateDeparture.round(), (long) lateDeparture.route()),
                                    LateDeparture::delay)))
                    .isEqualTo(expected.entrySet().stream()
                            .filter(entry -> entry.getKey().get(0) <= compared)
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
            boolean lateAtTheEnd = expected.keySet().stream().anyMatch(key -> key.get(0) >= ROUNDS - 20);
            assertThat(!spread.settles() || spread.lastLateRound() >= ROUNDS - 20)
                    .isEqualTo(lateAtTheEnd);
            if (!lateAtTheEnd) {
                assertThat(spread.lateDepartures()).isEqualTo(expected.size());
                assertThat(spread.totalDelay())
                        .isEqualTo(expected.values().stream().reduce(Fraction.ZERO, Fraction::plus));
            }
            assertThat(spread.lateStations())
                    .extracting(Station::id)
                    .hasSameElementsAs(expected.keySet().stream()
                            .map(key ->
                                    network.routes().get(key.get(1).intValue()).from())
                            .toList());
            assertThat(spread.listed())
                    .filteredOn(lateDeparture -> lateDeparture.cause() != null && lateDeparture.round() < ROUNDS)
                    .allMatch(lateDeparture -> !lateDeparture
                            .delay()
                            .exceeds(late[(int) lateDeparture.cause().round()][
                                    lateDeparture.cause().route()]));
        });
    }

    @Property(seed = "12", tries = 300)
    void aDelayOfTheRecoveryTimeDoesNotArriveButAMillisecondMoreDoes(@ForAll long seed) {
        timetable(seed).ifPresent(timetable -> {
            Network network = timetable.network();
            int from = network.origin(0);
            Map<Integer, Fraction> row = new Recovery(timetable).from(from, null);
            for (int to = 0; to < network.stations().size(); to++) {
                Fraction time = row.get(to);
                assertThat(arrives(timetable, from, to, requireNonNullElse(time, Fraction.of(Limits.LONGEST))))
                        .isFalse();
                if (time != null) {
                    assertThat(arrives(timetable, from, to, time.plus(1))).isTrue();
                }
            }
        });
    }

    /** Whether some arc forces a departure at a station to be late; at the origin the primary delay itself does not count. */
    private static boolean arrives(Timetable timetable, int from, int to, Fraction size) {
        Network network = timetable.network();
        Fraction[][] late = simulate(timetable, Primary.atStation(network, from, 0, size), false);
        return BruteForce.arcs(network).stream()
                .filter(arc -> network.origin(arc.to()) == to)
                .anyMatch(arc -> Arrays.stream(late)
                        .anyMatch(
                                round -> round[arc.from()].exceeds(arc.slack(timetable::offset, timetable.period()))));
    }

    @Property(seed = "13")
    void aBufferIsTheLeastSlackOfTheWaitsForThatArrival(@ForAll long seed) {
        timetable(seed)
                .ifPresent(timetable -> assertThat(RunBuffer.of(timetable).stream()
                                .collect(Collectors.toMap(RunBuffer::route, RunBuffer::time)))
                        .isEqualTo(BruteForce.arcs(timetable.network()).stream()
                                .filter(arc -> arc.kind() != ArcKind.HEADWAY)
                                .collect(Collectors.toMap(
                                        BruteForce.Arc::from,
                                        arc -> arc.slack(timetable::offset, timetable.period()),
                                        Fraction::min))));
    }

    @Property(seed = "14", tries = 40)
    void theExpectedCycleTimeAgreesWithALongPlainRun(@ForAll long seed) {
        Network plain = Networks.random(seed);
        Network network = RouteEdits.change(
                        "",
                        Set.of("r0", "r1"),
                        route -> route.withVariation(List.of(
                                new Route.Outcome(route.time(), Fraction.of(2, 3)),
                                new Route.Outcome(route.time() + 120_000, Fraction.of(1, 3)))))
                .apply(plain);
        Analysis analysis = Analysis.of(network);
        if (analysis.found().isPresent()) {
            CycleTime cycle = CycleTime.of(analysis, 1, done -> {});
            double mean = cycle instanceof CycleTime.Exact exact
                    ? exact.time().toDouble()
                    : ((CycleTime.Simulated) cycle).time().mean();
            // One run's standard error is under 57 s / sqrt(20,000) = 0.4 s per varying route.
            assertThat(mean).isCloseTo(plainRun(network, new Random(seed)), Offset.offset(2500.0));
        }
    }

    private static double plainRun(Network network, Random random) {
        int rounds = 20_000;
        int size = network.routes().size();
        List<BruteForce.Arc> arcs = BruteForce.arcs(network);
        long[][] time = new long[rounds][size];
        long[][] extra = new long[rounds][size];
        for (int k = 0; k < rounds; k++) {
            Arrays.setAll(extra[k], route -> route < 2 && random.nextInt(3) == 0 ? 120_000 : 0);
            for (int pass = 0; pass < size; pass++) {
                for (BruteForce.Arc arc : arcs) {
                    if (k >= arc.lag()) {
                        time[k][arc.to()] = Math.max(
                                time[k][arc.to()],
                                time[k - arc.lag()][arc.from()]
                                        + arc.weight()
                                        + (arc.kind() == ArcKind.HEADWAY ? 0 : extra[k - arc.lag()][arc.from()]));
                    }
                }
            }
        }
        return Arrays.stream(time[rounds - 1]).max().orElseThrow() / (double) rounds;
    }
}
