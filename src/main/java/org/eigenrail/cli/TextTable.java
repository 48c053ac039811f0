package org.eigenrail.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.eigenrail.network.Words;

/** Prints rows of text in columns. */
final class TextTable {
    private TextTable() {}

    static void print(PrintWriter out, List<List<String>> rows) {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), width(row.get(column))));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(Words.oneLine(row.get(column)))
                        .append(" ".repeat(widths.get(column) - width(row.get(column)) + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** A terminal gives an ideograph two cells. */
    private static int width(String text) {
        return Words.oneLine(text)
                .codePoints()
                .map(c -> Character.isIdeographic(c) ? 2 : 1)
                .sum();
    }
}
