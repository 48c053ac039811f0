package org.eigenrail.benchmark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eigenrail.analysis.dayplan.DayPlan;
import org.eigenrail.analysis.dayplan.Schedule;
import org.eigenrail.analysis.dayplan.TrainDelay;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Section;
import org.eigenrail.network.Station;
import org.eigenrail.network.Train;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Trains that all run a line of 100 stations, with a capacity on every route and a minimum section. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx4g")
@Warmup(iterations = 4)
@Measurement(iterations = 5)
public class DayPlanBenchmark {
    @Param({"2000", "20000"})
    public int trains;

    private Network network;
    private DayPlan plan;

    @Setup
    public void build() {
        List<Route> routes = IntStream.range(0, 99)
                .mapToObj(i -> new Route("r" + i, "S" + i, "S" + (i + 1), 60_000L * (2 + i % 5), 0, 2, List.of()))
                .toList();
        List<String> ids = routes.stream().map(Route::id).toList();
        network = Network.EMPTY.toBuilder()
                .stations(IntStream.range(0, 100)
                        .mapToObj(s -> Station.of("S" + s).withDwell(30_000))
                        .toList())
                .routes(routes)
                .trains(IntStream.range(0, trains)
                        .mapToObj(k -> new Train("" + k, ids, 120_000L * k, List.of(), Map.of()))
                        .toList())
                .sections(List.of(new Section(ids.subList(40, 45), 1)))
                .build();
        plan = new DayPlan(network);
    }

    @Benchmark
    public Schedule reschedule() {
        return plan.delayed(List.of(new TrainDelay("5", "S10", 600_000)));
    }

    @Benchmark
    public DayPlan fromScratch() {
        return new DayPlan(network);
    }
}
