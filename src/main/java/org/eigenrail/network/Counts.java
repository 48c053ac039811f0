package org.eigenrail.network;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads whole numbers as people type them. */
public final class Counts {
    /** A spreadsheet may save 2 as 2.0 or 2,00; but 2,000 could be two thousand. */
    private static final Pattern WHOLE = Pattern.compile("([-+]?\\d{1,9})(?:[.,]0{1,2})?");

    private Counts() {}

    public static int parse(String text, int least, int most) {
        Matcher whole = WHOLE.matcher(Words.trim(text).replace('−', '-'));
        if (whole.matches()) {
            int count = Integer.parseInt(whole.group(1));
            if (count >= least && count <= most) {
                return count;
            }
        }
        throw new Refusal((Words.trim(text).isEmpty() ? "A number is needed." : Words.quote(text) + " will not do.")
                + " Give a whole number from " + least + " to " + most + ".");
    }

    public static int vehicles(String text) {
        return parse(text, 0, Limits.MOST_VEHICLES);
    }

    public static int shift(String text) {
        return parse(text, -Limits.MOST_VEHICLES, Limits.MOST_VEHICLES);
    }
}
