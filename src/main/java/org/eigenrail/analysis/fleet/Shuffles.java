package org.eigenrail.analysis.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.edits.RequirementEdits;

/**
 * How many vehicles the network would need if its travel times were dealt out afresh (Aboumad et al., section 5.1).
 *
 * @param histogram for each fleet size, the shuffles that need it
 * @param unproven how many of the sizes are upper bounds only
 */
public record Shuffles(long real, NavigableMap<Long, Long> histogram, int unproven) {
    private static final double SECONDS_EACH = 2;

    public static Shuffles of(
            Network network,
            Fraction period,
            Allocation allocation,
            boolean byRule,
            int runs,
            long seed,
            DoubleConsumer progress) {
        Function<Network, Proposal> fleet = shuffled -> byRule
                ? PapersRule.of(shuffled, period, allocation, stage -> {})
                : new FleetSearch(shuffled, period, allocation)
                        .prove(Deadline.of(SECONDS_EACH))
                        .proposal();
        Network byWaits = RequirementEdits.withoutRequirements(network);
        long real = fleet.apply(byWaits).vehicles();
        Random random = new Random(seed);
        NavigableMap<Long, Long> histogram = new TreeMap<>();
        int unproven = 0;
        for (int run = 0; run < runs; run++) {
            progress.accept((double) run / runs);
            // Other travel times would seldom fit the real network's tracks and connections.
            Proposal proposal = fleet.apply(shuffled(byWaits, random));
            histogram.merge(proposal.vehicles(), 1L, Long::sum);
            unproven += byRule || proposal.optimal() ? 0 : 1;
        }
        return new Shuffles(real, histogram, unproven);
    }

    /** A route and its way back stay a pair, as a track has one length. */
    static Network shuffled(Network network, Random random) {
        List<List<Route>> pairs = new ArrayList<>();
        List<List<Route>> singles = new ArrayList<>();
        Set<Route> seen = new HashSet<>();
        for (Route route : network.routes()) {
            if (seen.add(route)) {
                network.reverse(route)
                        .filter(seen::add)
                        .ifPresentOrElse(back -> pairs.add(List.of(route, back)), () -> singles.add(List.of(route)));
            }
        }
        Map<String, Long> times = new HashMap<>();
        for (List<List<Route>> tracks : List.of(pairs, singles)) {
            List<List<Route>> dealt = new ArrayList<>(tracks);
            Collections.shuffle(dealt, random);
            Iterator<Route> givers = dealt.stream().flatMap(List::stream).iterator();
            tracks.stream()
                    .flatMap(List::stream)
                    .forEach(route -> times.put(route.id(), givers.next().time()));
        }
        return RouteEdits.change("Shuffle", times.keySet(), route -> route.withTime(times.getOrDefault(route.id(), 0L)))
                .apply(network);
    }

    public long runs() {
        return histogram.values().stream().mapToLong(count -> count).sum();
    }

    /** The share of shuffles that need fewer vehicles than the real network, with ties counted half. */
    public Fraction percentile() {
        long fewer = histogram.headMap(real).values().stream()
                .mapToLong(count -> count)
                .sum();
        return Fraction.of(2 * fewer + histogram.getOrDefault(real, 0L), 2 * runs());
    }
}
