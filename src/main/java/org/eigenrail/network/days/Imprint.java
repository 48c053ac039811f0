package org.eigenrail.network.days;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import org.apiguardian.api.API;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Who publishes the sheets for the public, and when they hold. An empty text means that there is none.
 *
 * @param website the address at which the exported website is served
 * @param logo a PNG picture, in Base64
 * @param validFrom printed where the kinds of day have no dates of their own; likewise {@code validUntil}
 */
@API(status = INTERNAL)
public record Imprint(
        String operator,
        String website,
        String logo,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil) {
    public static final Imprint NONE = new Imprint("", "", "", null, null);

    /** A longer address would give a QR code too fine to scan. */
    private static final int LONGEST_ADDRESS = 200;

    public Imprint {
        if (!website.isEmpty()
                && (website.length() > LONGEST_ADDRESS || !website.matches("https?://[\\p{Graph}&&[^?#]]+"))) {
            throw new Refusal(Words.quote(website)
                    + " is not the address of a website's folder. Write it as https://example.com/timetables.");
        }
        if (validFrom != null && validUntil != null && validUntil.isBefore(validFrom)) {
            throw new Refusal(
                    "The last date of validity, " + validUntil + ", is before the first. Correct one of them.");
        }
    }

    public Imprint withOperator(String value) {
        return new Imprint(value, website, logo, validFrom, validUntil);
    }

    public Imprint withWebsite(String value) {
        return new Imprint(operator, value, logo, validFrom, validUntil);
    }

    public Imprint withLogo(String value) {
        return new Imprint(operator, website, value, validFrom, validUntil);
    }

    public Imprint withValidity(@Nullable LocalDate first, @Nullable LocalDate last) {
        return new Imprint(operator, website, logo, first, last);
    }
}
