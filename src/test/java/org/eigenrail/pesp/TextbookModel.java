package org.eigenrail.pesp;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rival in the benchmark: CP-SAT on the textbook model, with a time for each event, and a slack and a number of periods for each activity. */
final class TextbookModel {
    private TextbookModel() {}

    /** Travellers keep the ways that are best at the lower bounds, since the model cannot route them. */
    static Optional<int[]> solve(Instance instance, int seconds) {
        Loader.loadNativeLibraries();
        Map<List<Integer>, Double> loads = loadsAtLowerBounds(instance);
        int period = instance.period();
        CpModel model = new CpModel();
        IntVar[] times = Stream.generate(() -> model.newIntVar(0, period - 1, ""))
                .limit(instance.events())
                .toArray(IntVar[]::new);
        LinearExprBuilder objective = LinearExpr.newBuilder();
        for (Activity activity : instance.activities()) {
            long weight =
                    Math.round(activity.weight() + loads.getOrDefault(List.of(activity.from(), activity.to()), 0.0));
            if (weight > 0 || !activity.isFree()) {
                IntVar slack = model.newIntVar(0, activity.span(), "");
                model.addEquality(
                        LinearExpr.weightedSum(
                                new IntVar[] {
                                    times[activity.to()], times[activity.from()], model.newIntVar(0, 2, ""), slack
                                },
                                new long[] {1, -1, period, -1}),
                        Math.floorMod(activity.lower(), period));
                objective.addTerm(slack, weight);
            }
        }
        model.minimize(objective);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(Runtime.getRuntime().availableProcessors());
        return Set.of(CpSolverStatus.OPTIMAL, CpSolverStatus.FEASIBLE).contains(solver.solve(model))
                ? Optional.of(Arrays.stream(times)
                        .mapToInt(time -> (int) solver.value(time))
                        .toArray())
                : Optional.empty();
    }

    private static Map<List<Integer>, Double> loadsAtLowerBounds(Instance instance) {
        LegGraph ways = new LegGraph(instance);
        Router router = new Router(ways);
        router.least(new int[instance.events()], event -> false, leg -> false);
        Map<List<Integer>, Double> loads = new HashMap<>();
        for (Travel.Flow flow : instance.travel().flows()) {
            IntUnaryOperator cost = event -> router.costFrom[event][flow.destination()];
            int event = Arrays.stream(ways.origins[flow.origin()])
                    .boxed()
                    .min(Comparator.comparingInt(cost::applyAsInt))
                    .orElseThrow();
            for (int legs = 0;
                    legs < instance.events() && cost.applyAsInt(event) > 0 && cost.applyAsInt(event) < Router.NO_WAY;
                    legs++) {
                int next = IntStream.range(ways.firstLeg[event], ways.firstLeg[event + 1])
                        .boxed()
                        .min(Comparator.comparingInt(
                                leg -> router.legCost[leg] + cost.applyAsInt(router.legTarget[leg])))
                        .map(leg -> router.legTarget[leg])
                        .orElseThrow();
                loads.merge(List.of(event, next), flow.travellers(), Double::sum);
                event = next;
            }
        }
        return loads;
    }
}
