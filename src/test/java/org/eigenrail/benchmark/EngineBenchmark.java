package org.eigenrail.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Constraints;
import org.eigenrail.events.Components;
import org.eigenrail.events.CycleRatio;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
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

/** λ, the critical routes and an eigenvector from a built event graph, beside JGraphT's Howard, which gives only λ. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 10, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
// On a heap that is touched beforehand: the first touch of each page would otherwise outweigh the search.
@Fork(
        value = 1,
        jvmArgs = {"-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch", "-Xss1g"})
public class EngineBenchmark {
    @Param({"grid", "line", "ring"})
    public String shape;

    @Param({"10000", "100000", "1000000"})
    public int routes;

    private Network network;
    private EventGraph graph;

    @Setup
    public void build() {
        network = switch (shape) {
            case "grid" -> Networks.grid((int) Math.round(Math.sqrt(routes / 4.0) + 0.5), 1, 1);
            case "line" -> chain(routes / 2, new Random(1), false);
            default -> chain(routes / 2, new Random(1), true);
        };
        graph = Constraints.of(network);
    }

    /** A two-way line with random times, or a two-way ring whose times of 5 or 10 minutes tie all round. */
    private static Network chain(int links, Random random, boolean ring) {
        int size = ring ? links : links + 1;
        List<Route> all = new ArrayList<>();
        for (int i = 0; i < 2 * links; i++) {
            String from = "S" + (i / 2 + i % 2) % size;
            String to = "S" + (i / 2 + 1 - i % 2) % size;
            all.add(Route.of(
                    "r" + i,
                    from,
                    to,
                    ring ? 300_000L * (1 + random.nextInt(2)) : 1000L * (120 + random.nextInt(1681)),
                    1));
        }
        return Network.EMPTY.toBuilder()
                .stations(IntStream.range(0, size)
                        .mapToObj(s -> Station.of("S" + s))
                        .toList())
                .routes(all)
                .build();
    }

    /** A graph keeps its skeleton, which is to it what the graph of stations is to the rival. */
    @Benchmark
    public Object eigenrail() {
        return solve(graph);
    }

    @Benchmark
    public Object withBuilding() {
        return solve(Constraints.of(network));
    }

    private static Object solve(EventGraph graph) {
        Components strong = Components.strong(graph);
        CycleRatio ratio = new CycleRatio(graph, strong);
        int[] critical = ratio.critical().routes().toArray();
        IntFunction<Fraction> vector = ratio.atLargestRatio().offsetsFrom(Map.of(0, critical[0]));
        return List.of(
                critical, IntStream.range(0, graph.routes()).mapToObj(vector).toArray());
    }

    /** With one vehicle on each route, λ is the largest mean over the stations' graph. */
    @State(Scope.Benchmark)
    public static class Rival {
        Graph<Integer, DefaultWeightedEdge> stations;

        @Setup
        public void build(EngineBenchmark of) {
            stations = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
            IntStream.range(0, of.network.stations().size()).forEach(stations::addVertex);
            for (int r = 0; r < of.network.routes().size(); r++) {
                stations.setEdgeWeight(
                        stations.addEdge(of.network.origin(r), of.network.destination(r)),
                        -of.network.routes().get(r).time() / 1000.0);
            }
        }
    }

    @Benchmark
    public double jgrapht(Rival rival) {
        return new HowardMinimumMeanCycle<>(rival.stations).getCycleMean();
    }
}
