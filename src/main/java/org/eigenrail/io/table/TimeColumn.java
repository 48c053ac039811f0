package org.eigenrail.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/** Reads a table's travel times. Most of them repeat, so each text is read once. */
final class TimeColumn {
    /** What a spreadsheet makes of 7.5 or 7/5: {@code 2026-05-07}, {@code 07.05.2026} or {@code 7-May}. */
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d{1,4}[-./]\\d\\d?[-./]\\d{2,4}( .*)?|\\d\\d?[-. ]+(jan|feb|ma[ryi]|mär|apr|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\\p{L}*.*");

    private final Unit unit;
    private final DecimalMarks marks;
    private final Map<String, Long> known = new HashMap<>();

    TimeColumn(Stream<String> cells, char separator, Unit unit) {
        this.unit = unit;
        marks = new DecimalMarks(cells, separator);
    }

    long read(String cell) {
        return known.computeIfAbsent(cell, text -> {
            if (DATE.matcher(text).matches()) {
                throw new Refusal(
                        Words.quote(text)
                                + " is a date, not a travel time. A spreadsheet makes one of 7.5 or 7/5: format the column as numbers, and type it again.");
            }
            return Durations.parse(marks.checked(text), unit);
        });
    }
}
