package org.eigenrail.analysis.fleet;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.eigenrail.analysis.service.ServiceRules;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Limits;

/** The fleet as an integer program for CP-SAT. Only this class needs the native library. */
final class IntegerProgram {
    /** The best fleet that is known, and a total that no fleet is below. */
    record Result(List<Integer> vehicles, long lowerBound) {
        int[] counts() {
            return vehicles.stream().mapToInt(count -> count).toArray();
        }
    }

    private static final int POLL_MILLIS = 50;

    /** One worker proves small problems soonest, and gives the same answer every time. */
    private static final int MOST_ROUTES_FOR_ONE_WORKER = 300;

    /** With fewer, CP-SAT leaves out strategies that large problems need, however many cores there are. */
    private static final int WORKERS = 8;

    private final FleetProblem problem;
    private final CpModel model = new CpModel();
    private final IntVar[] vehicles;

    /** Only fleets of up to {@code most} vehicles are considered. */
    IntegerProgram(FleetProblem problem, List<Cut> cuts, long most) {
        this.problem = problem;
        EventGraph graph = problem.graph;
        long span = IntStream.range(0, graph.events())
                .mapToLong(event -> problem.arcsFrom(event)
                        .mapToLong(arc -> problem.weight(arc) + backwards(arc) * problem.tick)
                        .max()
                        .orElse(0))
                .sum();
        boolean required = problem.network.hasRequirements();
        // A route has at most what its own cut lacks, and what the others leave over.
        long[] spare = new long[problem.routes()];
        Arrays.fill(spare, most - Cut.lowerBound(problem, cuts));
        Cut.disjoint(problem, cuts).forEach(cut -> cut.routes().forEach(r -> spare[r] += cut.lacking(problem)));
        vehicles = IntStream.range(0, problem.routes())
                .mapToObj(r -> model.newIntVar(
                        problem.least[r],
                        Math.min(
                                Limits.MOST_VEHICLES,
                                problem.least[r]
                                        + (required || problem.arcsFrom(r).anyMatch(problem::carries) ? spare[r] : 0)),
                        ""))
                .toArray(IntVar[]::new);
        if (required) {
            new RequirementProgram(new ServiceRules(problem.network, graph, problem.wanted), model, vehicles, most)
                    .addAll();
        } else {
            order(problem.arcs().toArray(), span, problem.tick, problem::weight);
        }
        // A circuit that takes no time needs a lag too: count each of its arcs as one step, and a lag as enough steps.
        Components instant = Components.strong(graph, arc -> problem.weight(arc) == 0);
        order(
                problem.arcs()
                        .filter(arc -> problem.weight(arc) == 0 && instant.holds(graph, arc))
                        .toArray(),
                graph.events() * (1 + problem.arcs().mapToLong(this::backwards).sum()),
                graph.events(),
                arc -> 1);
        for (Cut cut : cuts) {
            model.addGreaterOrEqual(
                    LinearExpr.sum(cut.routes().stream().map(r -> vehicles[r]).toArray(IntVar[]::new)), cut.vehicles());
        }
        model.addLessOrEqual(LinearExpr.sum(vehicles), most);
    }

    /** How far below zero an arc's lag can be. */
    private long backwards(int arc) {
        return Math.max(
                0,
                -problem.shift(arc)
                        - (problem.carries(arc)
                                ? (long) problem.least[problem.graph.tail(arc)]
                                        * problem.lagOfVehicle(problem.graph.tail(arc))
                                : 0));
    }

    /** Gives the arcs' events offsets that leave no slack negative. */
    private void order(int[] arcs, long span, long tick, IntToLongFunction weight) {
        Map<Integer, IntVar> offsets = new HashMap<>();
        IntFunction<IntVar> offset = event -> offsets.computeIfAbsent(event, own -> model.newIntVar(0, span, ""));
        for (int arc : arcs) {
            int tail = problem.graph.tail(arc);
            LinearExprBuilder left = LinearExpr.newBuilder()
                    .add(offset.apply(problem.graph.head(arc)))
                    .addTerm(offset.apply(tail), -1);
            if (problem.carries(arc)) {
                left.addTerm(vehicles[tail], tick * problem.lagOfVehicle(tail));
            }
            model.addGreaterOrEqual(left, weight.applyAsLong(arc) - tick * problem.shift(arc));
        }
    }

    /** Throws a {@link LinkageError} or a {@link RuntimeException} where the native code will not load. */
    static void load() {
        Loader.loadNativeLibraries();
        // The loader keeps quiet about some failures; the first native call does not.
        OrToolsVersion.getMajorNumber();
    }

    /** The smallest fleet; {@code known} stands where none within the limit is found. */
    Result smallest(int[] known, long most, Deadline deadline) {
        model.minimize(LinearExpr.sum(vehicles));
        CpSolver solver = new CpSolver();
        CpSolverStatus status = solve(solver, known, deadline);
        return new Result(
                found(solver, status, known),
                status == CpSolverStatus.INFEASIBLE ? most + 1 : (long) Math.ceil(solver.bestObjectiveBound() - 1e-6));
    }

    /** The fleet that takes the fewest vehicles off the routes where they are. */
    int[] leastMoved(int[] known, Deadline deadline) {
        LinearExprBuilder moved = LinearExpr.newBuilder();
        long before = 0;
        for (int r = 0; r < vehicles.length; r++) {
            IntVar taken = model.newIntVar(0, problem.present[r], "");
            model.addGreaterOrEqual(LinearExpr.sum(new IntVar[] {taken, vehicles[r]}), problem.present[r]);
            moved.add(taken);
            before += Math.max(0, problem.present[r] - known[r]);
        }
        model.addLessOrEqual(moved, before);
        model.addEquality(LinearExpr.sum(vehicles), FleetProblem.total(known));
        model.minimize(moved);
        CpSolver solver = new CpSolver();
        return new Result(found(solver, solve(solver, known, deadline), known), 0).counts();
    }

    private List<Integer> found(CpSolver solver, CpSolverStatus status, int[] otherwise) {
        boolean any = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return IntStream.range(0, vehicles.length)
                .mapToObj(r -> any ? (int) solver.value(vehicles[r]) : otherwise[r])
                .toList();
    }

    /** Native code does not notice an interrupt, so it gets a thread of its own while this one watches. */
    private CpSolverStatus solve(CpSolver solver, int[] hint, Deadline deadline) {
        for (int r = 0; r < vehicles.length; r++) {
            model.addHint(vehicles[r], hint[r]);
        }
        solver.getParameters()
                .setMaxTimeInSeconds(deadline.secondsLeft())
                .setNumWorkers(problem.routes() <= MOST_ROUTES_FOR_ONE_WORKER ? 1 : WORKERS)
                .setLinearizationLevel(2)
                .setCatchSigintSignal(false);
        FutureTask<CpSolverStatus> search = new FutureTask<>(() -> solver.solve(model));
        Thread thread = new Thread(search, "CP-SAT");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive()) {
                thread.join(POLL_MILLIS);
                deadline.report();
            }
            return search.get();
        } catch (InterruptedException cancelled) {
            // A search that has not begun yet misses the first call.
            while (!search.isDone()) {
                solver.stopSearch();
                LockSupport.parkNanos(1_000_000);
            }
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
