package org.eigenrail.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/** Reads a table's travel times, and refuses those such as 1,200 whose mark could be a decimal or a thousands mark. */
final class TimeColumn {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?!\\d).*");
    private static final Pattern DECIMAL = Pattern.compile("\\d*([.,])\\d+.*");

    private final Unit unit;
    private final Set<String> decimalMarks = new HashSet<>();
    private final Map<String, Long> known = new HashMap<>();

    TimeColumn(Stream<String> cells, char separator, Unit unit) {
        this.unit = unit;
        cells.distinct()
                .filter(cell -> hasMark(cell) && !GROUPED.matcher(cell).matches())
                .map(DECIMAL::matcher)
                .filter(Matcher::matches)
                .forEach(decimal -> decimalMarks.add(decimal.group(1)));
        if (decimalMarks.isEmpty() && separator != ';') {
            decimalMarks.add(".");
        }
    }

    private static boolean hasMark(String cell) {
        return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    }

    long read(String cell) {
        return known.computeIfAbsent(cell, this::parse);
    }

    private long parse(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches() && !decimalMarks.contains(grouped.group(1))) {
            String mark = grouped.group(1);
            throw new Refusal(Words.quote(cell) + " could be a decimal or a thousand and more. Write "
                    + cell.replace(mark, "") + ", or add a fourth decimal.");
        }
        return Durations.parse(cell, unit);
    }
}
