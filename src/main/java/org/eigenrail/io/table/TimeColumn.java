package org.eigenrail.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Unit;

/** Reads a table's travel times. Most of them repeat, so each text is read once. */
final class TimeColumn {
    private final Unit unit;
    private final DecimalMarks marks;
    private final Map<String, Long> known = new HashMap<>();

    TimeColumn(Stream<String> cells, char separator, Unit unit) {
        this.unit = unit;
        marks = new DecimalMarks(cells, separator);
    }

    long read(String cell) {
        return known.computeIfAbsent(cell, text -> Durations.parse(marks.checked(text), unit));
    }
}
