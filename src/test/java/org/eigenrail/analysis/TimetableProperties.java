package org.eigenrail.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Conflict;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.ArcKind;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.report.DepartureTable;

@PropertyDefaults(tries = 1500)
class TimetableProperties {
    /** The default period, the eigenvalue itself, or something longer. */
    private static Optional<Timetable> timetable(long seed) {
        Network network = Networks.random(seed);
        return Analysis.of(network).found().flatMap(found -> {
            Fraction period = switch (Math.floorMod(seed, 3)) {
                case 0 -> null;
                case 1 -> found.eigenvalue().max(Fraction.ONE);
                default -> found.eigenvalue().ceilTo(Fraction.of(5000)).plus(175_000);
            };
            return Optional.of(
                    Analysis.of(Edit.period(period).apply(network)).timetable().orElseThrow());
        });
    }

    private static boolean isRealistic(Network network, IntFunction<Fraction> offset, Fraction period) {
        return BruteForce.arcs(network).stream()
                .allMatch(arc -> arc.slack(offset, period).signum() >= 0);
    }

    @Property(seed = "5")
    void isRealisticAsPrinted(@ForAll long seed) {
        timetable(seed).ifPresent(timetable -> {
            Network network = timetable.network();
            assertThat(isRealistic(network, timetable::offset, timetable.period()))
                    .isTrue();
            assertThat(IntStream.range(0, network.routes().size())
                            .mapToObj(timetable::first)
                            .reduce(Fraction::min))
                    .contains(Fraction.ZERO);
            boolean wholeSeconds = timetable.period().dividedBy(1000).isWhole()
                    && BruteForce.arcs(network).stream().allMatch(arc -> arc.weight() % 1000 == 0);
            if (wholeSeconds) {
                assertThat(timetable.roundingNote()).isEmpty();
            }
            if (timetable.roundingNote().isEmpty()) {
                for (BruteForce.Arc arc : BruteForce.arcs(network)) {
                    assertThat(printed(timetable, arc.to(), 5) - printed(timetable, arc.from(), 5 - arc.lag()))
                            .isGreaterThanOrEqualTo(arc.weight());
                }
            }
        });
    }

    /** Round k of a route, read back from the text of the Rounds view. */
    private static long printed(Timetable timetable, int route, int round) {
        int row = round + timetable.network().routes().get(route).vehicles();
        return Clock.parse(new DepartureTable(timetable, Timetable.View.ROUNDS, List.of(route), 10, false, null)
                .departure(0, row));
    }

    @Property(seed = "6")
    void isTheRoundedEigenvectorOfThePaddedNetwork(@ForAll long seed) {
        timetable(seed).ifPresent(timetable -> {
            Network network = timetable.network();
            Fraction period = timetable.period();
            Set<BruteForce.Sums> circuits = BruteForce.circuits(network);
            Fraction margin = circuits.stream()
                    .filter(c -> c.travels() > 0)
                    .map(c -> c.spare(period).dividedBy(c.travels()))
                    .reduce(Fraction::min)
                    .orElse(Fraction.ZERO);
            int source = IntStream.range(0, network.routes().size())
                    .filter(route -> circuits.stream()
                            .anyMatch(c -> c.has(route) && c.spare(period).equals(margin.times(c.travels()))))
                    .findFirst()
                    .orElse(0);
            Fraction[] longest = BruteForce.longestPaths(
                    network,
                    source,
                    arc -> period.times(-arc.lag())
                            .plus(arc.weight())
                            .plus(arc.kind() == ArcKind.HEADWAY ? Fraction.ZERO : margin));
            Map<List<Integer>, Long> heaviest = BruteForce.arcs(network).stream()
                    .collect(Collectors.toMap(
                            arc -> List.of(arc.from(), arc.to(), arc.lag()), BruteForce.Arc::weight, Math::max));
            Optional<Fraction> step = Stream.of(60, 30, 15, 10, 5, 1)
                    .map(seconds -> 1000L * seconds)
                    .filter(millis -> period.dividedBy(millis).isWhole()
                            && heaviest.values().stream().allMatch(weight -> weight % millis == 0))
                    .map(Fraction::of)
                    .findFirst();
            for (int route = 0; route < longest.length; route++) {
                if (longest[route] != null) {
                    assertThat(timetable.offset(route).minus(timetable.offset(source)))
                            .isEqualTo(step.map(longest[route]::floorTo).orElse(longest[route]));
                }
            }
        });
    }

    @Property(seed = "7")
    void minutesPastTheHourAreMovedBackIntoARealisticTimetable(@ForAll long seed) {
        timetable(seed).ifPresent(computed -> {
            Network network = Edit.period(computed.period()).apply(computed.network());
            Random random = new Random(seed);
            Map<String, Fraction> typed = new LinkedHashMap<>();
            network.routes().stream()
                    .filter(route -> typed.isEmpty() || random.nextInt(4) > 0)
                    .forEach(route -> typed.put(
                            route.id(),
                            computed.offset(network.routeIndex(route.id())).mod(computed.period())));
            Timetable planned =
                    Analysis.of(Networks.planned(network, typed)).timetable().orElseThrow();
            assertThat(planned.conflicts()).isEmpty();
            assertThat(isRealistic(network, planned::offset, planned.period())).isTrue();
            typed.forEach((id, offset) -> assertThat(
                            planned.offset(network.routeIndex(id)).mod(planned.period()))
                    .isEqualTo(offset));
            assertThat(IntStream.range(0, network.routes().size()).mapToObj(planned::first))
                    .allMatch(first -> first.signum() >= 0);
        });
    }

    @Property(seed = "8")
    void anyPlanIsMovedIfItCanBeAndElseHasExactlyItsNegativeSlacksAsConflicts(@ForAll long seed) {
        timetable(seed).ifPresent(computed -> {
            Fraction period = computed.period();
            Network network = Edit.period(period).apply(computed.network());
            Random random = new Random(seed);
            Map<String, Fraction> typed = new LinkedHashMap<>();
            network.routes().forEach(route -> typed.put(route.id(), period.times(Fraction.of(random.nextInt(12), 6))));
            Timetable planned =
                    Analysis.of(Networks.planned(network, typed)).timetable().orElseThrow();

            Map<List<Integer>, Fraction> missing = new HashMap<>();
            BruteForce.arcs(network).stream()
                    .filter(arc -> arc.slack(planned::offset, period).signum() < 0)
                    .forEach(arc -> missing.merge(
                            List.of(arc.from(), arc.to()),
                            arc.slack(planned::offset, period).negate(),
                            Fraction::max));
            assertThat(planned.conflicts().stream()
                            .collect(Collectors.toMap(c -> List.of(c.awaited(), c.waiting()), Conflict::missing)))
                    .isEqualTo(missing);

            // Whole periods mend a plan unless, with each arc's shortfall rounded up to them, a circuit is positive.
            IntFunction<Fraction> written =
                    route -> typed.get(network.routes().get(route).id());
            boolean hopeless = IntStream.range(0, network.routes().size())
                    .anyMatch(route -> BruteForce.longestPaths(
                                    network,
                                    route,
                                    arc -> arc.slack(written, period).negate().ceilTo(period))[route]
                                    .signum()
                            > 0);
            assertThat(!missing.isEmpty()).isEqualTo(hopeless);
            planned.conflicts()
                    .forEach(conflict -> assertThat(planned.offset(conflict.waiting()))
                            .isEqualTo(written.apply(conflict.waiting())));
        });
    }
}
