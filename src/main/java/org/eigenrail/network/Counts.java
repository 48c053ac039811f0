package org.eigenrail.network;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads whole numbers as people type them. */
public final class Counts {
    /** A spreadsheet may save 2 as 2.0 or 2,00; but 2,000 could be two thousand. */
    private static final Pattern WHOLE = Pattern.compile("([-+]?\\d{1,9})(?:[.,]0{1,2})?");

    private Counts() {}

    public static int parse(String text, int least, int most) {
        String digits = text;
        if (text.isEmpty() || text.length() > 9 || digitsFrom(text, 0) < text.length()) {
            Matcher whole = WHOLE.matcher(Words.trim(text).replace('−', '-'));
            digits = whole.matches() ? whole.group(1) : "";
        }
        if (!digits.isEmpty() && Integer.parseInt(digits) >= least && Integer.parseInt(digits) <= most) {
            return Integer.parseInt(digits);
        }
        throw new Refusal((Words.trim(text).isEmpty() ? "A number is needed." : Words.quote(text) + " will not do.")
                + " Give a whole number from " + least + " to " + most + ".");
    }

    /** Where a run of digits ends. */
    static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    public static int vehicles(String text) {
        return parse(text, 0, Limits.MOST_VEHICLES);
    }

    public static int shift(String text) {
        return parse(text, -Limits.MOST_VEHICLES, Limits.MOST_VEHICLES);
    }
}
