package org.eigenrail.network;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What a route's vehicles do at its destination. Times are milliseconds.
 *
 * @param dwell the least time that they stand; without one the station's applies
 * @param maxDwell the longest that they may stand, beyond the buffer
 * @param nonstop they pass, and nobody gets on or off
 * @param terminus a trip ends here
 */
public record Stop(@Nullable Long dwell, @Nullable Long maxDwell, boolean nonstop, boolean terminus) {
    public static final Stop USUAL = new Stop(null, null, false, false);

    /** The longest stand that is allowed. A vehicle that passes may not stand at all, unless a limit is given. */
    public OptionalLong longestStand() {
        return maxDwell != null ? OptionalLong.of(maxDwell) : nonstop ? OptionalLong.of(0) : OptionalLong.empty();
    }

    public Stop withDwell(@Nullable Long value) {
        return new Stop(value, maxDwell, nonstop, terminus);
    }

    public Stop withMaxDwell(@Nullable Long value) {
        return new Stop(dwell, value, nonstop, terminus);
    }

    public Stop withNonstop(boolean value) {
        return new Stop(dwell, maxDwell, value, terminus);
    }

    public Stop withTerminus(boolean value) {
        return new Stop(dwell, maxDwell, nonstop, value);
    }
}
