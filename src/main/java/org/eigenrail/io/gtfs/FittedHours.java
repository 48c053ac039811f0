package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Unit;
import org.eigenrail.network.days.Band;
import org.eigenrail.network.trips.Way;

/** The bands in which a line's pattern comes nearest to the trips of a day. */
final class FittedHours {
    private static final int MOST_THIN = 6;
    private static final long LONGEST_GAP = 2 * Unit.HOURS.millis();
    private static final int FEWEST_GAPS_IN_A_BAND = 3;
    private static final int BREAK = 0;
    private static final Fraction MINUTE = Fraction.of(Unit.MINUTES.millis());

    private FittedHours() {}

    /** {@code runs} has, for each direction, the numbers of the runs that trips lie nearest to. The one with the most sets the bands. */
    static List<Band> of(String day, Map<Way, NavigableSet<Long>> runs) {
        Way lead = Collections.max(
                        runs.entrySet(),
                        Comparator.comparingInt(entry -> entry.getValue().size()))
                .getKey();
        List<Long> made = List.copyOf(requireNonNull(runs.get(lead)));
        int[] thins = IntStream.range(1, made.size())
                .map(i -> thin(made.get(i) - made.get(i - 1), lead.interval()))
                .toArray();
        smooth(thins);
        List<Band> bands = new ArrayList<>();
        for (int first = 0; first < made.size(); ) {
            int thin = first < thins.length ? thins[first] : BREAK;
            int last = first;
            while (thin != BREAK && last < thins.length && thins[last] == thin) {
                last++;
            }
            boolean goesOn = last < thins.length && thins[last] != BREAK;
            long from = start(lead, made.get(first));
            long to = goesOn ? start(lead, made.get(last)) : start(lead, made.get(last)) + MINUTE.floor();
            if (to > from) {
                bands.add(new Band(List.of(day), from, to, Math.max(1, thin)));
            }
            first = goesOn ? last : last + 1;
        }
        long earliest = runs.entrySet().stream()
                .mapToLong(entry -> start(entry.getKey(), entry.getValue().first()))
                .min()
                .orElseThrow();
        long latest = runs.entrySet().stream()
                .mapToLong(entry -> start(entry.getKey(), entry.getValue().last()))
                .max()
                .orElseThrow();
        bands.set(0, bands.get(0).withHours(earliest, bands.get(0).to()));
        Band closing = bands.get(bands.size() - 1);
        bands.set(bands.size() - 1, closing.withHours(closing.from(), latest + MINUTE.floor()));
        return bands;
    }

    private static int thin(long gap, Fraction interval) {
        return gap == 1 || (gap <= MOST_THIN && !interval.times(gap).exceeds(Fraction.of(LONGEST_GAP)))
                ? (int) gap
                : BREAK;
    }

    /** A stretch that is too short for a band joins the one before it; at the start it is left as full service. */
    private static void smooth(int[] thins) {
        for (int first = 0; first < thins.length; ) {
            int end = first;
            while (end < thins.length && thins[end] == thins[first]) {
                end++;
            }
            if (thins[first] != BREAK && end - first < FEWEST_GAPS_IN_A_BAND && end - first < thins.length) {
                Arrays.fill(thins, first, end, first == 0 ? 1 : Math.max(1, thins[first - 1]));
            }
            first = end;
        }
    }

    private static long start(Way way, long run) {
        return Math.max(0, way.departure(run, 0).floorTo(MINUTE).floor());
    }
}
