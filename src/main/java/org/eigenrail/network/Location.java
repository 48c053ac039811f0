package org.eigenrail.network;

import org.jspecify.annotations.Nullable;

/** A point on the earth, in degrees north and east. */
public record Location(double lat, double lon) {
    /** Reads {@code 52.09, 5.11}, as maps copy it, or {@code 52,09; 5,11}. Blank text is no place. */
    public static @Nullable Location parse(String text) {
        if (text.isBlank()) {
            return null;
        }
        String[] parts = Words.trim(text).split(text.contains(".") ? "[,;\\s]+" : "\\s*;\\s*|,?\\s+", -1);
        if (parts.length != 2) {
            throw new Refusal(Words.quote(text)
                    + " is not a place. Write the latitude and then the longitude, as in 52.09, 5.11.");
        }
        return new Location(
                Decimals.parse(parts[0]).doubleValue(), Decimals.parse(parts[1]).doubleValue());
    }

    /** The text that {@link #parse} reads. */
    public static String format(@Nullable Location location) {
        return location == null ? "" : Decimals.format(location.lat) + ", " + Decimals.format(location.lon);
    }
}
