package org.eigenrail.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenrail.algebra.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * When the network runs: the file's {@code timetable}. All times are milliseconds.
 *
 * @param period the user's period; without one it follows the shortest
 * @param planned the offsets that the user has fixed, by route, counted from {@code start}
 */
public record Service(@Nullable Fraction period, long start, long end, Map<String, Fraction> planned) {
    public static final Service DEFAULT =
            new Service(null, 6 * Unit.HOURS.millis(), 24 * Unit.HOURS.millis(), Map.of());

    public Service {
        planned = Collections.unmodifiableMap(new LinkedHashMap<>(planned));
    }

    public Service withPeriod(@Nullable Fraction value) {
        return new Service(value, start, end, planned);
    }

    public Service withHours(long from, long until) {
        return new Service(period, from, until, planned);
    }

    public Service withPlanned(Map<String, Fraction> value) {
        return new Service(period, start, end, value);
    }
}
