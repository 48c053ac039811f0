package org.eigenrail.io.table;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** Columns that the user names by their headings or their numbers, as in {@code from=Start,time=3}. The others are found as usual. */
@API(status = INTERNAL)
public final class NamedColumns {
    private static final String ROLE_NAMES = "from, to, time, vehicles, line, direction or every";

    private NamedColumns() {}

    /** A heading may itself hold a comma. An empty one says that no column has that role. */
    public static Map<Column, String> parse(String text) {
        Map<Column, String> names = new EnumMap<>(Column.class);
        for (String pair : text.split(",(?=\\s*\\p{L}+\\s*=)", -1)) {
            String[] sides = pair.split("=", 2);
            Column role = ColumnChoice.ROLES.stream()
                    .filter(column -> sides.length == 2 && column.name().equalsIgnoreCase(Words.trim(sides[0])))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(Words.quote(pair)
                            + " names no column. Write from=NAME,to=NAME,time=NAME, with any of " + ROLE_NAMES + "."));
            names.put(role, Words.trim(sides[1]));
        }
        return names;
    }

    /** The text that {@link #parse} reads. */
    public static String format(Map<Column, String> names) {
        return new TreeMap<>(names)
                .entrySet().stream()
                        .map(entry -> Words.fold(entry.getKey().name()) + "=" + entry.getValue())
                        .collect(Collectors.joining(","));
    }

    private static OptionalInt headed(Grid.Row row, String name) {
        return IntStream.range(0, row.cells().size())
                .filter(at -> Words.fold(Words.oneLine(row.cell(at))).equals(Words.fold(name)))
                .findFirst();
    }

    private static boolean isNumber(String name) {
        return name.matches("[1-9]\\d{0,3}");
    }

    /** Whether a row has all the headings, and as many columns as the numbers need. */
    public static boolean areIn(Grid.Row row, Map<Column, String> names) {
        return row.width() > 2
                && names.values().stream()
                        .allMatch(name -> name.isEmpty()
                                || headed(row, name).isPresent()
                                || (isNumber(name) && Integer.parseInt(name) <= row.width()));
    }

    static ColumnChoice choice(Grid grid, Map<Column, String> names) {
        Grid.Row row = grid.rows().stream()
                .limit(Table.TITLE_ROWS)
                .filter(candidate -> areIn(candidate, names))
                .findFirst()
                .orElseThrow(() -> missing(grid, names));
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        names.forEach((role, name) -> {
            if (!name.isEmpty()) {
                columns.put(role, headed(row, name).orElseGet(() -> Integer.parseInt(name) - 1));
            }
        });
        for (Column role : ColumnChoice.ROLES) {
            Heading.find(role, row).stream()
                    .filter(at -> !names.containsKey(role) && !columns.containsValue(at))
                    .findFirst()
                    .ifPresent(at -> columns.put(role, at));
        }
        ColumnChoice.ROLES.subList(0, 3).stream()
                .filter(role -> !columns.containsKey(role))
                .findFirst()
                .ifPresent(role -> {
                    throw new Refusal("row " + row.number() + ": No heading names the " + role.noun() + ". Add "
                            + Words.fold(role.name()) + "=NAME to --columns.");
                });
        // Chosen by their numbers alone, the columns need no heading.
        boolean isData =
                names.values().stream().allMatch(name -> headed(row, name).isEmpty())
                        && row.cell(requireNonNull(columns.get(Column.TIME))).matches("\\d.*");
        return new ColumnChoice(isData ? row.number() - 1 : row.number(), columns);
    }

    private static Refusal missing(Grid grid, Map<Column, String> names) {
        Grid.Row row = grid.rows().stream()
                .limit(Table.TITLE_ROWS)
                .max(Comparator.<Grid.Row>comparingLong(candidate -> names.values().stream()
                                .filter(name -> headed(candidate, name).isPresent())
                                .count())
                        .thenComparingInt(Grid.Row::width))
                .orElse(new Grid.Row(1, List.of()));
        String name = names.values().stream()
                .filter(wanted -> !wanted.isEmpty() && headed(row, wanted).isEmpty())
                .findFirst()
                .orElse("");
        return new Refusal("row " + row.number() + ": No column is headed " + Words.quote(name) + "."
                + Words.suggestion(name, row.cells()) + " Give --columns one of "
                + Words.list(row.cells().stream().map(Words::quote).toList(), 10) + ", or a column's number.");
    }
}
