package org.eigenrail.analysis.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.StationSplit;

/**
 * One run of the experiment of Aboumad et al., section 5.2: the critical station with the most arrivals is split at
 * random, again and again.
 *
 * @param eigenvalues before the first split, and after each
 * @param firstCut the number of the split that first cut the network, or 0
 */
public record Trajectory(List<Fraction> eigenvalues, int firstCut) {
    private static final int MOST_SPLITS = 200;

    public static List<Trajectory> of(Network network, Fraction period, int runs, long seed, DoubleConsumer progress) {
        Random random = new Random(seed);
        List<Trajectory> all = new ArrayList<>();
        while (all.size() < runs) {
            progress.accept((double) all.size() / runs);
            all.add(run(network, period, random));
        }
        return all;
    }

    public boolean isCutAfter(int splits) {
        return firstCut > 0 && splits >= firstCut;
    }

    /** Ends at the period, or where no circuit or nothing to split is left. */
    private static Trajectory run(Network start, Fraction period, Random random) {
        List<Fraction> eigenvalues = new ArrayList<>();
        int firstCut = 0;
        Network network = start;
        for (Optional<ShortestPeriod.Found> found = Analysis.of(start).found();
                found.isPresent();
                found = Analysis.of(network).found()) {
            eigenvalues.add(found.get().eigenvalue());
            Network present = network;
            Optional<StationSplit> busiest = found.get().criticalRoutes().stream()
                    .map(Route::from)
                    .distinct()
                    .sorted(Comparator.comparingInt(id -> -present.arrivals(id).size()))
                    .map(id -> new StationSplit(present, id))
                    .filter(station -> station.groups().size() > 1)
                    .findFirst();
            if (busiest.isEmpty() || !found.get().eigenvalue().exceeds(period) || eigenvalues.size() > MOST_SPLITS) {
                break;
            }
            Split split = Split.of(network, busiest.get(), someOf(busiest.get(), random));
            firstCut = firstCut == 0 && split.cuts() ? eigenvalues.size() : firstCut;
            network = split.after();
        }
        return new Trajectory(eigenvalues, firstCut);
    }

    private static Set<StationSplit.End> someOf(StationSplit station, Random random) {
        while (true) {
            Set<StationSplit.End> moved = Split.ends(station, group -> random.nextBoolean());
            if (!moved.isEmpty() && !station.groups().stream().allMatch(moved::containsAll)) {
                return moved;
            }
        }
    }
}
