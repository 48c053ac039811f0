package org.eigenrail.network;

import org.jspecify.annotations.Nullable;

/**
 * Passengers change from route {@code from} to route {@code to}. Times are milliseconds.
 *
 * @param changeover without one the station's applies
 * @param shift how many steps earlier the awaited arrival is; a timed connection has none
 * @param maxWait makes it a timed connection, for which the timetable chooses the runs that meet
 * @param holds whether the departure waits for a late arrival
 */
public record Connection(
        String from,
        String to,
        @Nullable Long changeover,
        int shift,
        @Nullable Long maxWait,
        boolean holds) {
    /** A connection that holds and is not timed. To change one, use its {@code with} methods, which lose nothing. */
    public Connection(String from, String to, @Nullable Long changeover, int shift) {
        this(from, to, changeover, shift, null, true);
    }

    public static Connection of(String from, String to) {
        return new Connection(from, to, null, 0);
    }

    /** Whether it is a wait: it says itself which run waits for which. */
    public boolean isWait() {
        return maxWait == null && holds;
    }

    public Connection withEnds(String arriving, String leaving) {
        return new Connection(arriving, leaving, changeover, shift, maxWait, holds);
    }

    public Connection withChangeover(@Nullable Long value) {
        return new Connection(from, to, value, shift, maxWait, holds);
    }

    public Connection withShift(int value) {
        return new Connection(from, to, changeover, value, maxWait, holds);
    }

    public Connection withMaxWait(@Nullable Long value) {
        return new Connection(from, to, changeover, shift, value, holds);
    }

    public Connection withHolds(boolean value) {
        return new Connection(from, to, changeover, shift, maxWait, value);
    }
}
