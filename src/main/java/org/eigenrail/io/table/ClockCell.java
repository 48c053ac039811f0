package org.eigenrail.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenrail.network.Words;

/**
 * A cell of a printed timetable that holds a time of day.
 *
 * @param time in milliseconds from midnight
 * @param hasFootnote a mark stands beside it, other than one that calls it an arrival
 */
record ClockCell(long time, boolean hasFootnote) {
    /** {@code 6:05}, {@code 06.05}, {@code 6h05}, {@code 0605} or {@code 6:05 pm}. A spreadsheet shortens 6.10 to 6.1. */
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<before>[\\p{L}*†]{1,3}\\.? ?)?(?<hour>[0-4]?\\d)(?:[:.h ]?(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d))?|\\.(?<tens>[0-5]))"
                    + " ?(?:(?<half>[ap])\\.?m\\.?|(?<after>[\\p{L}*†#+)(]{1,3}))?");

    private static final Pattern ARRIVAL = Pattern.compile("(?i)a|an|arr|o");

    /** What stands where a trip does not stop. */
    private static final Pattern NO_STOP = Pattern.compile("[-–—|│¦.…:<>↓↑~/\\s]*");

    static Optional<ClockCell> of(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.matches()) {
            return Optional.empty();
        }
        String after = requireNonNullElse(time.group("after"), "");
        String half = Words.fold(requireNonNullElse(time.group("half"), after.matches("p") ? after : ""));
        int hour = Integer.parseInt(time.group("hour"));
        int minute = time.group("tens") != null
                ? 10 * Integer.parseInt(time.group("tens"))
                : Integer.parseInt(time.group("minute"));
        int second = Integer.parseInt(requireNonNullElse(time.group("second"), "0"));
        String before = requireNonNullElse(time.group("before"), "").replaceAll("[. ]", "");
        boolean arrives = ARRIVAL.matcher(before).matches();
        return Optional.of(new ClockCell(
                1000L
                        * (3600 * (half.isEmpty() ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                                + 60 * minute
                                + second),
                (!before.isEmpty() && !arrives) || (!after.isEmpty() && half.isEmpty())));
    }

    static boolean isNoStop(String cell) {
        return NO_STOP.matcher(cell).matches();
    }
}
