package org.eigenrail.network;

import java.util.Locale;

/** Who waits for whom at a station. */
public enum Waits {
    /** Every departure waits for every arrival. */
    ALL,
    /** A departure waits only for its line's vehicle, its connections and its headways. */
    LISTED;

    /** The name in files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
