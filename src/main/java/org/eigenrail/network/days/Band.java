package org.eigenrail.network.days;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.eigenrail.network.Lists;

/**
 * Some hours of a line. A trip runs if its first departure lies from {@code from} up to, but not at, {@code to}.
 *
 * @param days the ids of its kinds of day; with none it holds on all
 * @param thin only one in so many runs is made
 */
@API(status = INTERNAL)
public record Band(List<String> days, long from, long to, int thin) {
    public static final int MOST_THIN = 1000;

    public Band {
        days = List.copyOf(days);
    }

    public boolean holdsOn(String day) {
        return days.isEmpty() || days.contains(day);
    }

    public Band withDays(List<String> value) {
        return new Band(value, from, to, thin);
    }

    public Band withHours(long start, long end) {
        return new Band(days, start, end, thin);
    }

    public Band withThin(int value) {
        return new Band(days, from, to, value);
    }

    /** One day's bands with this one laid over them. It cuts those that it covers, and joins those that it touches and is like. */
    public List<Band> over(List<Band> bands) {
        List<Band> pieces = new ArrayList<>(List.of(this));
        for (Band other : bands) {
            if (other.from < from) {
                pieces.add(other.withHours(other.from, Math.min(other.to, from)));
            }
            if (other.to > to) {
                pieces.add(other.withHours(Math.max(other.from, to), other.to));
            }
        }
        pieces.sort(Comparator.comparingLong(Band::from));
        List<Band> joined = new ArrayList<>();
        for (Band piece : pieces) {
            Band last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.to == piece.from
                    && last.thin == piece.thin
                    && (last.to == from || last.to == to)) {
                joined.set(joined.size() - 1, last.withHours(last.from, piece.to));
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }

    /** The same hours for fewer bands: those that differ only in their days become one. */
    public static List<Band> merged(List<Band> bands) {
        Map<Band, List<String>> daysOfHours = new LinkedHashMap<>();
        bands.forEach(band -> daysOfHours.merge(
                band.withDays(List.of()),
                band.days(),
                (known, more) -> known.isEmpty() || more.isEmpty()
                        ? List.of()
                        : Lists.plus(known, more).stream().distinct().toList()));
        return daysOfHours.entrySet().stream()
                .map(entry -> entry.getKey().withDays(entry.getValue()))
                .toList();
    }
}
