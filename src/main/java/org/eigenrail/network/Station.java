package org.eigenrail.network;

import org.jspecify.annotations.Nullable;

/**
 * A place where routes meet.
 *
 * @param dwell the least time in milliseconds that a vehicle stands here
 * @param changeover the least time in milliseconds that passengers need to change here
 */
public record Station(
        String id,
        String name,
        @Nullable Position position,
        @Nullable Location location,
        Waits waits,
        long dwell,
        long changeover) {

    /** A station with every default. */
    public static Station of(String id) {
        return new Station(id, id, null, null, Waits.ALL, 0, 0);
    }

    public Station withId(String value) {
        return new Station(value, name, position, location, waits, dwell, changeover);
    }

    public Station withName(String value) {
        return new Station(id, value, position, location, waits, dwell, changeover);
    }

    public Station withPosition(@Nullable Position value) {
        return new Station(id, name, value, location, waits, dwell, changeover);
    }

    public Station withLocation(@Nullable Location value) {
        return new Station(id, name, position, value, waits, dwell, changeover);
    }

    public Station withWaits(Waits value) {
        return new Station(id, name, position, location, value, dwell, changeover);
    }

    public Station withDwell(long value) {
        return new Station(id, name, position, location, waits, value, changeover);
    }

    public Station withChangeover(long value) {
        return new Station(id, name, position, location, waits, dwell, value);
    }
}
