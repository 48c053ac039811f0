package org.eigenrail.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.period.Closeness;
import org.eigenrail.analysis.period.RouteCircuit;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.events.Margin;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;

@PropertyDefaults(tries = 1500)
class ShortestPeriodProperties {
    @Property(seed = "1")
    void agreesWithAllCircuits(@ForAll long seed) {
        Network network = Networks.random(seed);
        Set<BruteForce.Sums> circuits = BruteForce.circuits(network);
        ShortestPeriod answer = Analysis.of(network).shortest();
        if (circuits.isEmpty()) {
            assertThat(answer).isInstanceOf(ShortestPeriod.NoCircuit.class);
        } else if (circuits.stream().anyMatch(circuit -> circuit.lag() == 0)) {
            assertThat(((ShortestPeriod.Deadlock) answer).circuits())
                    .isNotEmpty()
                    .allMatch(named -> isAmong(network, named, circuits) && named.lag() == 0);
        } else {
            ShortestPeriod.Found found = (ShortestPeriod.Found) answer;
            Fraction largest = circuits.stream()
                    .map(BruteForce.Sums::ratio)
                    .reduce(Fraction::max)
                    .orElseThrow();
            assertThat(found.eigenvalue()).isEqualTo(largest);
            assertThat(found.criticalRoutes())
                    .isEqualTo(network.routes().stream()
                            .filter(route -> circuits.stream()
                                    .anyMatch(c -> c.ratio().equals(largest) && c.has(network.routeIndex(route.id()))))
                            .toList());
            assertThat(found.circuits())
                    .allMatch(named -> isAmong(network, named, circuits)
                            && Fraction.of(named.weight(), named.lag()).equals(largest));
            assertThat(found.parts().stream().map(ShortestPeriod.Part::eigenvalue))
                    .containsExactlyElementsOf(partRatios(circuits));
        }
    }

    private static boolean isAmong(Network network, RouteCircuit named, Set<BruteForce.Sums> circuits) {
        int mask = named.routeIds().stream()
                .mapToInt(id -> 1 << network.routeIndex(id))
                .sum();
        return circuits.stream()
                .anyMatch(c -> c.routeMask() == mask && c.weight() == named.weight() && c.lag() == named.lag());
    }

    /** Circuits that share a route are in one part. */
    private static List<Fraction> partRatios(Set<BruteForce.Sums> circuits) {
        Map<Integer, Fraction> parts = new HashMap<>();
        for (BruteForce.Sums circuit : circuits) {
            int mask = circuit.routeMask();
            Fraction ratio = circuit.ratio();
            for (int other : List.copyOf(parts.keySet())) {
                if ((other & circuit.routeMask()) != 0) {
                    mask |= other;
                    ratio = ratio.max(parts.remove(other));
                }
            }
            parts.put(mask, ratio);
        }
        return parts.values().stream().sorted(Comparator.reverseOrder()).toList();
    }

    @Property(seed = "2")
    void marginsAgreeWithAllCircuits(@ForAll long seed) {
        Network network = Edit.period(Fraction.of(1 + new Random(~seed).nextInt(900_000), 1 + Math.floorMod(seed, 3)))
                .apply(Networks.random(seed));
        Analysis analysis = Analysis.of(network);
        if (analysis.found().isPresent()) {
            assertThat(analysis.travelMargin()).isEqualTo(margin(network, BruteForce.Sums::travels));
            assertThat(analysis.changeoverMargin()).isEqualTo(margin(network, BruteForce.Sums::changeovers));
        }
    }

    private static Margin margin(Network network, ToIntFunction<BruteForce.Sums> count) {
        Fraction period = network.service().period();
        Set<BruteForce.Sums> circuits = BruteForce.circuits(network);
        if (circuits.stream()
                .anyMatch(c -> count.applyAsInt(c) == 0 && c.spare(period).signum() < 0)) {
            return new Margin.None();
        }
        return circuits.stream()
                .filter(c -> count.applyAsInt(c) > 0)
                .map(c -> c.spare(period).dividedBy(count.applyAsInt(c)))
                .reduce(Fraction::min)
                .<Margin>map(Margin.Of::new)
                .orElse(new Margin.Unbounded());
    }

    @Property(seed = "3")
    void closenessIsTheLeastSpareTimeOfAnyCircuitThroughTheRoute(@ForAll long seed) {
        Network network = Networks.random(seed);
        Analysis analysis = Analysis.of(network);
        analysis.found().ifPresent(found -> {
            Map<Integer, Fraction> expected = new HashMap<>();
            for (BruteForce.Sums circuit : BruteForce.circuits(network)) {
                IntStream.range(0, network.routes().size())
                        .filter(circuit::has)
                        .forEach(route -> expected.merge(route, circuit.spare(found.eigenvalue()), Fraction::min));
            }
            List<Closeness> ranked = Closeness.rank(analysis, done -> {});
            assertThat(ranked.stream().collect(Collectors.toMap(Closeness::route, Closeness::spare)))
                    .isEqualTo(expected);
            assertThat(ranked).isSortedAccordingTo(Comparator.comparing(Closeness::spare));
        });
    }

    @Property(seed = "4", tries = 20)
    void agreesWithJGraphTOnGrids(@ForAll long seed) {
        Network network = Networks.grid(12, 1, seed);
        Graph<String, String> stations = new DirectedWeightedPseudograph<>(null, null);
        network.stations().forEach(station -> stations.addVertex(station.id()));
        for (Route route : network.routes()) {
            stations.addEdge(route.from(), route.to(), route.id());
            stations.setEdgeWeight(route.id(), (double) route.time());
        }
        List<String> fastest = new HowardMinimumMeanCycle<>(
                        new AsWeightedGraph<>(stations, id -> -stations.getEdgeWeight(id), false, false))
                .getCycle()
                .getEdgeList();
        assertThat(Analysis.of(network).found().orElseThrow().eigenvalue())
                .isEqualTo(Fraction.of(
                        fastest.stream()
                                .mapToLong(id -> network.route(id).time())
                                .sum(),
                        fastest.size()));
    }
}
