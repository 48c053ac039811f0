package org.eigenrail.analysis.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.StationSplit;

/**
 * What one way to split a station does.
 *
 * @param eigenvalue empty if the split network has no shortest period, or no timetable that meets its requirements
 * @param cuts whether some stations can then no longer be reached from others
 */
public record Split(
        StationSplit of,
        Set<StationSplit.End> moved,
        Network after,
        Optional<Fraction> eigenvalue,
        long transfersLost,
        boolean cuts) {
    private static final int MOST_STATIONS = 20;
    private static final int MOST_TRIED = 256;
    private static final int BEST_PER_STATION = 3;

    public static Split of(Network network, StationSplit of, Set<StationSplit.End> moved) {
        Network after = of.apply(moved);
        return new Split(
                of,
                moved,
                after,
                Optional.of(Analysis.of(after))
                        .filter(analysis -> !analysis.failsRequirements())
                        .flatMap(Analysis::found)
                        .map(ShortestPeriod.Found::eigenvalue),
                of.transfersLost(moved),
                pieces(after) > pieces(network));
    }

    private static int pieces(Network network) {
        EventGraph.Builder graph = new EventGraph.Builder(network.stations().size());
        for (int route = 0; route < network.routes().size(); route++) {
            graph.arc(network.origin(route), network.destination(route), 0, 0, ArcKind.VEHICLE);
        }
        return Components.strong(graph.build(), arc -> true).count();
    }

    /** Splits of the critical stations that shorten the period and leave each platform as many departures as arrivals. Best first. */
    public static List<Split> suggestions(Analysis analysis, DoubleConsumer progress) {
        ShortestPeriod.Found found = analysis.found().orElseThrow();
        List<String> stations = found.criticalRoutes().stream()
                .map(Route::from)
                .distinct()
                .limit(MOST_STATIONS)
                .toList();
        Comparator<Split> ranking = Comparator.comparing(
                        (Split split) -> split.eigenvalue().orElseThrow())
                .thenComparing(Split::cuts)
                .thenComparingLong(Split::transfersLost)
                .thenComparingInt(split -> split.moved().size());
        List<Split> best = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            progress.accept((double) i / stations.size());
            StationSplit station = new StationSplit(analysis.network(), stations.get(i));
            ways(station)
                    .filter(moved ->
                            2 * moved.stream().filter(StationSplit.End::arrives).count() == moved.size())
                    .limit(MOST_TRIED)
                    .map(moved -> of(analysis.network(), station, moved))
                    .filter(split -> split.eigenvalue()
                            .filter(found.eigenvalue()::exceeds)
                            .isPresent())
                    .sorted(ranking)
                    .limit(BEST_PER_STATION)
                    .forEach(best::add);
        }
        best.sort(ranking);
        return best;
    }

    /** The sets of groups, smallest first. Of a set and the rest only one is listed. */
    private static Stream<Set<StationSplit.End>> ways(StationSplit station) {
        int groups = Math.min(station.groups().size(), 16);
        return IntStream.range(1, groups == 0 ? 0 : 1 << groups)
                .filter(mask -> 2 * Integer.bitCount(mask) < groups
                        || (2 * Integer.bitCount(mask) == groups && (mask & 1) == 0))
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(mask -> ends(station, group -> group < groups && ((mask >> group) & 1) == 1));
    }

    /** The ends of the chosen groups. */
    public static Set<StationSplit.End> ends(StationSplit station, IntPredicate chosen) {
        return IntStream.range(0, station.groups().size())
                .filter(chosen)
                .boxed()
                .flatMap(group -> station.groups().get(group).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public Edit edit() {
        return new Edit(
                "Split Station",
                network -> new StationSplit(network, of.station().id()).apply(moved));
    }
}
