package org.eigenrail.network;

import org.jspecify.annotations.Nullable;

/**
 * The departure on route {@code to} waits for the passengers who arrive on route {@code from}.
 *
 * @param changeover in milliseconds; without one the station's applies
 * @param shift how many rounds earlier the awaited arrival is
 */
public record Connection(String from, String to, @Nullable Long changeover, int shift) {
    public static Connection of(String from, String to) {
        return new Connection(from, to, null, 0);
    }

    public Connection withChangeover(@Nullable Long value) {
        return new Connection(from, to, value, shift);
    }

    public Connection withShift(int value) {
        return new Connection(from, to, changeover, value);
    }
}
