package org.eigenrail.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eigenrail.Networks;
import org.eigenrail.ServiceNetworks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.service.ServiceRules;
import org.eigenrail.analysis.service.TimetableSearch;
import org.eigenrail.network.Network;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.edits.LineFleet;
import org.eigenrail.ui.state.Answer;

/** The time from a network with requirements to its answer, as the window's solver thread works it out after an edit. */
final class SearchBenchmark {
    private static final int NETWORKS = 20;

    private SearchBenchmark() {}

    public static void main(String[] args) {
        Network town = Networks.sample("market-town");
        measure(
                "the market town",
                LongStream.range(0, NETWORKS)
                        .mapToObj(more -> RouteEdits.time(
                                        Set.of(town.routes().get(1).id()),
                                        town.routes().get(1).time() + more % 4 * Networks.MINUTE)
                                .apply(town))
                        .toList());
        List<Network> planted = LongStream.range(0, NETWORKS)
                .mapToObj(seed -> ServiceNetworks.planted(40, 100, seed))
                .toList();
        measure("400 routes, 100 requirements", planted);
        measure(
                "the same, with ten travel times 3 min longer",
                planted.stream().map(SearchBenchmark::disturbed).toList());
        measure(
                "50 routes, 30 requirements",
                LongStream.range(0, NETWORKS)
                        .mapToObj(seed -> ServiceNetworks.planted(5, 30, seed))
                        .toList());
    }

    private static Network disturbed(Network network) {
        Set<String> every40th = IntStream.range(0, 10)
                .mapToObj(n -> network.routes().get(40 * n + 2).id())
                .collect(Collectors.toSet());
        return LineFleet.following(
                        RouteEdits.change("", every40th, route -> route.withTime(route.time() + 3 * Networks.MINUTE)))
                .apply(network);
    }

    private static void measure(String what, List<Network> networks) {
        List<Long> millis = new ArrayList<>();
        Map<String, Integer> outcomes = new TreeMap<>();
        for (Network network : networks) {
            long start = System.nanoTime();
            Answer.of(network);
            millis.add((System.nanoTime() - start) / 1_000_000);
            TimetableSearch.Outcome outcome = TimetableSearch.run(
                    ServiceRules.of(network, network.service().period()),
                    Collections.nCopies(network.routes().size(), Fraction.ZERO));
            outcomes.merge(
                    outcome instanceof TimetableSearch.Found found
                            ? (found.leastStanding() ? "least standing proven" : "found")
                            : outcome.getClass().getSimpleName(),
                    1,
                    Integer::sum);
        }
        Collections.sort(millis);
        System.out.printf(
                "%s: median %d ms, worst %d ms, %s%n",
                what, millis.get(millis.size() / 2), millis.get(millis.size() - 1), outcomes);
    }
}
