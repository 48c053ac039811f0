package org.eigenrail.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.network.Refusal;

/** Splits CSV and its relatives into cells, whatever the separator. */
public final class DelimitedText {
    private static final String SEPARATORS = "\t;,|";
    private static final int SAMPLE = 1 << 16;

    private DelimitedText() {}

    /** Takes the separator under which a heading row appears, else the commonest. */
    public static Grid read(String text, Predicate<Grid.Row> isHeading) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        List<Character> commonestFirst = SEPARATORS
                .chars()
                .mapToObj(c -> (char) c)
                .sorted(Comparator.comparingLong(
                        c -> -sample.chars().filter(character -> character == c).count()))
                .toList();
        char separator = Stream.concat(commonestFirst.stream(), Stream.of(' '))
                .filter(c -> hasHeading(sample, c, isHeading))
                .findFirst()
                .orElse(commonestFirst.get(0));
        return split(text, separator, false);
    }

    /** The first rows of a text, which are enough to tell what it is. */
    @API(status = INTERNAL)
    public static String beginning(String text) {
        int lastEnd = Math.max(text.lastIndexOf('\n', SAMPLE), text.lastIndexOf('\r', SAMPLE));
        return text.length() <= SAMPLE ? text : text.substring(0, Math.max(1, lastEnd));
    }

    private static boolean hasHeading(String sample, char separator, Predicate<Grid.Row> isHeading) {
        try {
            return split(sample, separator, false).rows().stream()
                    .limit(Table.TITLE_ROWS)
                    .anyMatch(isHeading);
        } catch (Refusal quotedForAnotherSeparator) {
            return false;
        }
    }

    /** Splits at a known separator; a space stands for any run of spaces. */
    public static Grid split(String text, char separator, boolean keepBlankRows) {
        List<Grid.Row> rows = new ArrayList<>();
        try (CsvReader<Grid.Row> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .build(new RowCollector(separator == ' '), text)) {
            for (Grid.Row row : reader) {
                Cancellation.check();
                if (keepBlankRows || row.width() > 0) {
                    rows.add(row);
                }
            }
        } catch (CsvParseException | IOException broken) {
            long after = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
            throw new Refusal(
                    "row " + (after + 1) + ": The row cannot be split into cells. Check its quotation marks.");
        }
        return new Grid(rows, separator);
    }
}
