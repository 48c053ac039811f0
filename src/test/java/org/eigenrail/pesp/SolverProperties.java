package org.eigenrail.pesp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The solver and its moves against trying all times. A search ends with its proof, so its time limit only ends a test that has failed. */
class SolverProperties {
    private static final int PERIOD = 6;

    private static Instance random(long seed, int events, int activities) {
        Random random = new Random(seed);
        return Instance.of(
                PERIOD,
                events,
                Stream.generate(() -> {
                            int step = random.nextInt(5) == 0 ? 3 : PERIOD;
                            int from = random.nextInt(events);
                            int to = (from + 1 + random.nextInt(events - 1)) % events;
                            return new Activity(
                                    from,
                                    to,
                                    random.nextInt(20),
                                    random.nextBoolean() ? step - 1 : random.nextInt(step),
                                    step,
                                    random.nextInt(9));
                        })
                        .limit(activities)
                        .toList());
    }

    private static Stream<int[]> allTimes(Instance instance) {
        return IntStream.range(0, (int) Math.pow(PERIOD, instance.events() - 1))
                .mapToObj(code -> IntStream.range(0, instance.events())
                        .map(event -> code / (int) Math.pow(PERIOD, event) % PERIOD)
                        .toArray())
                .filter(times -> instance.activities().stream()
                        .allMatch(activity -> Math.floorMod(
                                        times[activity.to()] - times[activity.from()] - activity.lower(),
                                        activity.step())
                                <= activity.span()));
    }

    private static Optional<Double> least(Instance instance) {
        return allTimes(instance).map(instance::weightedSlack).min(Comparator.naturalOrder());
    }

    private static Optional<Double> solved(Instance instance) {
        Solver.Outcome outcome =
                new Solver(instance).solve(Duration.ofMinutes(1), 1, Optional.empty(), () -> false, better -> {});
        assertThat(outcome.proven()).isTrue();
        return outcome.best().map(Solution::objective);
    }

    @Test
    void itFindsTheLeastWeightedSlackOrThatThereIsNone() {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = random(seed, 6, 5 + seed % 6);
            assertThat(solved(instance)).as("%s", instance).isEqualTo(least(instance));
        }
    }

    @Test
    void withTravellersItFindsTheLeastSumOfShortestPaths() {
        for (int seed = 0; seed < 25; seed++) {
            Instance plain = random(seed, 5, 8);
            List<Travel.Leg> legs = plain.activities().stream()
                    .map(activity -> new Travel.Leg(
                            activity.from(), activity.to(), activity.lower(), (int) activity.weight(), false))
                    .toList();
            List<Travel.Flow> flows = IntStream.range(0, 25)
                    .mapToObj(pair -> new Travel.Flow(pair / 5, pair % 5, pair % 7))
                    .toList();
            Instance instance = new Instance(
                    PERIOD,
                    5,
                    plain.activities(),
                    List.of(),
                    new Travel(
                            legs,
                            IntStream.range(0, 5).mapToObj(List::of).toList(),
                            IntStream.range(0, 5)
                                    .mapToObj(event -> List.of(new Travel.Exit(event, 0)))
                                    .toList(),
                            flows,
                            1,
                            0),
                    Budget.NONE);
            assertThat(solved(instance))
                    .as("%s", instance)
                    .isEqualTo(allTimes(instance)
                            .map(times -> byFloydWarshall(legs, flows, times))
                            .min(Comparator.naturalOrder()));
        }
    }

    private static double byFloydWarshall(List<Travel.Leg> legs, List<Travel.Flow> flows, int[] times) {
        double[][] cost = new double[times.length][times.length];
        IntStream.range(0, times.length)
                .forEach(from -> Arrays.setAll(cost[from], to -> from == to ? 0 : Double.POSITIVE_INFINITY));
        for (Travel.Leg leg : legs) {
            int length = leg.lower()
                    + Math.floorMod(times[leg.to()] - times[leg.from()] - leg.lower(), PERIOD)
                    + leg.penalty();
            cost[leg.from()][leg.to()] = Math.min(cost[leg.from()][leg.to()], length);
        }
        for (int via = 0; via < times.length; via++) {
            for (double[] row : cost) {
                for (int to = 0; to < times.length; to++) {
                    row[to] = Math.min(row[to], row[via] + cost[via][to]);
                }
            }
        }
        return flows.stream()
                .mapToDouble(flow -> flow.travellers() * cost[flow.origin()][flow.destination()])
                .filter(Double::isFinite)
                .sum();
    }

    /** It counts moves and not time, and tries nothing exhaustively, so it holds the tables, the chains and the moves. */
    @Test
    void annealingAloneReachesTheOptimumAndColdMovesNeverClimb() {
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = random(seed, 6, 8 + seed % 6);
            Optional<Double> least = least(instance);
            RigidGroups groups = new RigidGroups(instance);
            SearchSpace terrain = new WeightedSearchSpace(instance, groups);
            BoltzmannSampler chance = new BoltzmannSampler(new SplittableRandom(seed), PERIOD);
            Annealer annealer = new Annealer(groups.nodes(), PERIOD, chance);
            List<Double> reached = new ArrayList<>();
            for (int round = 0; round < 30 && least.isPresent(); round++) {
                int[] times = chance.times(groups.nodes(), PERIOD);
                CostGraph land = terrain.landscape(times, 0);
                for (double heat = 4; heat > 0.03; heat /= 2) {
                    annealer.stir(land, times, Region.all(land), heat * terrain.unit(), 10);
                }
                int[] warm = terrain.eventTimes(times);
                annealer.stir(land, times, Region.all(land), 0, 20);
                if (instance.allows(warm)) {
                    assertThat(instance.weightedSlack(terrain.eventTimes(times)))
                            .isLessThanOrEqualTo(instance.weightedSlack(warm));
                }
                Stream.of(terrain.eventTimes(times))
                        .filter(instance::allows)
                        .map(instance::weightedSlack)
                        .forEach(reached::add);
            }
            assertThat(reached.stream().min(Comparator.naturalOrder()))
                    .as("%s", instance)
                    .isEqualTo(least);
        }
    }

    @Test
    void aSearchThatIsStoppedStillGivesItsBestAndAnInterruptedOneThrows() {
        Random random = new Random(1);
        Instance instance = Instance.of(
                60,
                200,
                Stream.generate(() ->
                                new Activity(random.nextInt(200), random.nextInt(200), random.nextInt(60), 59, 60, 1))
                        .limit(900)
                        .toList());
        List<Solution> heard = new CopyOnWriteArrayList<>();
        Solver.Outcome outcome = new Solver(instance)
                .solve(Duration.ofMinutes(2), 1, Optional.empty(), () -> !heard.isEmpty(), heard::add);
        assertThat(outcome.proven()).isFalse();
        assertThat(outcome.best()).contains(heard.get(heard.size() - 1));
        assertThatThrownBy(() -> new Solver(instance)
                        .solve(
                                Duration.ofMinutes(2),
                                1,
                                Optional.empty(),
                                () -> false,
                                first -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void timesInCoarseUnitsKeepTheBoundsAndTheCostsOfLegsExactly() {
        Random random = new Random(2);
        List<Activity> ring = IntStream.range(0, 8)
                .mapToObj(event -> new Activity(
                        event,
                        (event + 1) % 8,
                        100 + random.nextInt(500),
                        event == 7 ? 3599 : 40 * (event % 3),
                        3600,
                        1))
                .toList();
        Travel travel = new Travel(
                ring.stream()
                        .map(activity -> new Travel.Leg(activity.from(), activity.to(), activity.lower(), 7, false))
                        .toList(),
                List.of(List.of(2)),
                List.of(List.of(new Travel.Exit(1, 0))),
                List.of(new Travel.Flow(0, 0, 1)),
                1,
                0);
        Instance fine = new Instance(3600, 8, ring, List.of(), travel, Budget.NONE);
        CoarseView view = new CoarseView(fine, Optional.empty());
        assertThat(view.coarse.period()).isEqualTo(60);
        for (int tries = 0; tries < 200; tries++) {
            int[] times = new int[8];
            IntStream.range(0, 7)
                    .forEach(at -> times[at + 1] =
                            (times[at] + view.coarse.activities().get(at).lower() + random.nextInt(8) / 7) % 60);
            assertThat(new Solver(view.coarse).objective(times))
                    .isEqualTo(new Solver(fine).objective(view.fineTimes(times)));
        }
    }
}
