package org.eigenrail.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.timing.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * When the network runs: the file's {@code timetable}. All times are milliseconds.
 *
 * @param period the user's period; without one it follows the shortest
 * @param planned the offsets that the user has fixed, by route, counted from {@code start}
 * @param buffer the time that every run must have to spare; with one, even of zero, the timetable is searched for
 */
public record Service(
        @Nullable Fraction period,
        long start,
        long end,
        Map<String, Fraction> planned,
        @Nullable Buffer buffer) {
    public static final Service DEFAULT =
            new Service(null, 6 * Unit.HOURS.millis(), 24 * Unit.HOURS.millis(), Map.of());

    public Service {
        planned = Collections.unmodifiableMap(new LinkedHashMap<>(planned));
    }

    /** A service with no buffer. To change one, use its {@code with} methods, which lose nothing. */
    public Service(@Nullable Fraction period, long start, long end, Map<String, Fraction> planned) {
        this(period, start, end, planned, null);
    }

    public Service withPeriod(@Nullable Fraction value) {
        return new Service(value, start, end, planned, buffer);
    }

    public Service withHours(long from, long until) {
        return new Service(period, from, until, planned, buffer);
    }

    public Service withPlanned(Map<String, Fraction> value) {
        return new Service(period, start, end, value, buffer);
    }

    public Service withBuffer(@Nullable Buffer value) {
        return new Service(period, start, end, planned, value);
    }

    /** Other hours of service, in which the planned departures keep their clock times. */
    public Service withHoursKeepingClockTimes(long from, long until) {
        Map<String, Fraction> moved = new LinkedHashMap<>(planned);
        moved.replaceAll((route, offset) -> offset.plus(start - from));
        return withHours(from, until).withPlanned(moved);
    }
}
