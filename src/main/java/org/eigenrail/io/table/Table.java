package org.eigenrail.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** A grid whose heading row has been found. It reads cells by what they hold, and names the place when one is bad. */
final class Table {
    /** The heading row is looked for among so many rows. */
    static final int TITLE_ROWS = 200;

    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[][^\\d]{1,10}[)\\]]|s|sec|seconds|min|minutes|h|hours|km|deg|°");

    /** What a row of units has under a column that has none. */
    private static final Pattern NO_UNIT = Pattern.compile("(?i)|[-–—/#]+|n/?a|no\\.?|count|text|name");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|totals|sum|summe|totaal|totale):?");

    private final Grid grid;
    private final int firstRow;
    private final Grid.Row heading;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final BadCells bad = new BadCells();

    private Table(Grid grid, int headingRow) {
        this.grid = grid;

        Grid.Row names = grid.rows().get(headingRow);
        Grid.Row below = headingRow + 1 < grid.rows().size() ? grid.rows().get(headingRow + 1) : names;
        // A row of units under the headings belongs to them.
        boolean units = holdsUnits(below);
        firstRow = headingRow + (units ? 2 : 1);
        heading = units ? withUnits(names, below) : names;
    }

    static boolean holdsUnits(Grid.Row row) {
        return row.cells().stream().anyMatch(cell -> UNIT.matcher(cell).matches())
                && row.cells().stream()
                        .allMatch(cell -> NO_UNIT.matcher(cell).matches()
                                || UNIT.matcher(cell).matches());
    }

    static Grid.Row withUnits(Grid.Row names, Grid.Row units) {
        return new Grid.Row(
                names.number(),
                IntStream.range(0, names.cells().size())
                        .mapToObj(i -> names.cell(i)
                                + (NO_UNIT.matcher(units.cell(i)).matches() ? "" : " (" + units.cell(i) + ")"))
                        .toList());
    }

    static Optional<Table> find(Grid grid, Predicate<Grid.Row> isHeading) {
        return IntStream.range(0, Math.min(TITLE_ROWS, grid.rows().size()))
                .filter(row -> isHeading.test(grid.rows().get(row)))
                .mapToObj(row -> new Table(grid, row))
                .findFirst();
    }

    /** Says which of the needed columns the likeliest heading row lacks. */
    static Refusal noHeading(Grid grid, List<Column> needed, String example) {
        Optional<Grid.Row> likeliest = grid.rows().stream()
                .limit(TITLE_ROWS)
                .max(Comparator.comparingLong(row -> needed.stream()
                        .filter(column -> Heading.names(row, column))
                        .count()));
        if (likeliest.isEmpty()) {
            return new Refusal("The table is empty. Head its columns " + example + ", and fill in some rows.");
        }
        Grid.Row row = likeliest.get();
        List<String> missing = needed.stream()
                .filter(column -> !Heading.names(row, column))
                .map(Column::noun)
                .toList();
        return new Refusal(
                "row " + row.number() + ": No heading names the " + Words.list(missing, 3) + "; the row reads "
                        + Words.list(row.cells().stream().map(Words::quote).toList(), 6) + ". Head the columns "
                        + example + ".");
    }

    char separator() {
        return grid.separator();
    }

    /** The rows under the heading, but for repeats of it. */
    List<Grid.Row> rows() {
        List<Grid.Row> rows = new ArrayList<>();
        for (Grid.Row row : grid.rows().subList(firstRow, grid.rows().size())) {
            if (row.width() > heading.cells().size()) {
                throw new Refusal(
                        "row " + row.number() + ": The row has " + row.width() + " cells and the heading "
                                + heading.cells().size()
                                + ". Give each column a heading, and put quotation marks round a name or number that holds the separator.");
            }
            if (!row.cells().equals(heading.cells())) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether a row between two stations only sums up the others. */
    boolean isTotal(Grid.Row row) {
        return (cell(row, Column.FROM).isEmpty() || cell(row, Column.TO).isEmpty())
                && row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    boolean has(Column column) {
        return index(column) >= 0;
    }

    String heading(Column column) {
        return heading.cell(index(column));
    }

    /** The headings of the columns that nothing has asked for. */
    List<String> unused() {
        return IntStream.range(0, heading.width())
                .filter(i -> !columns.containsValue(i) && !heading.cell(i).isEmpty())
                .mapToObj(heading::cell)
                .toList();
    }

    String cell(Grid.Row row, Column column) {
        return row.cell(index(column));
    }

    /** A bad cell gives the stand-in, and is kept for {@link #refuseBadCells}. */
    <T> T read(Grid.Row row, Column column, Function<String, T> reading, T standIn) {
        String cell = cell(row, column);
        try {
            return reading.apply(cell);
        } catch (Refusal refusal) {
            bad.add("row " + row.number() + ", column " + Words.quote(heading(column)), refusal);
            return standIn;
        }
    }

    void refuseBadCells() {
        bad.refuse();
    }

    /** Leaves a column unread. */
    void ignore(Column column) {
        columns.put(column, -1);
    }

    /** The headings of the columns that could have been one, but were not taken. */
    List<String> rivals(Column column) {
        return Heading.all(column, heading).stream()
                .filter(at -> at != index(column))
                .map(heading::cell)
                .toList();
    }

    /** A station's name, in the one spelling that Unicode's equivalent ones share. */
    String name(Grid.Row row, Column column) {
        return read(
                row,
                column,
                text -> {
                    if (text.isEmpty()) {
                        throw new Refusal("The " + column.noun() + " is missing. Fill it in, or delete the row.");
                    }
                    return Words.isPlain(text)
                            ? text
                            : Normalizer.normalize(Words.oneLine(text).replace('\u00a0', ' '), Normalizer.Form.NFC);
                },
                "");
    }

    private int index(Column column) {
        // Every cell comes this way, and the plain look-up is the quicker.
        Integer known = columns.get(column);
        return known != null ? known : columns.computeIfAbsent(column, this::locate);
    }

    private int locate(Column wanted) {
        List<Integer> found = Heading.find(wanted, heading);
        if (found.size() > 1 && wanted != Column.TIME) {
            throw new Refusal("row " + heading.number() + ": The columns "
                    + Words.list(
                            found.stream().map(heading::cell).map(Words::quote).toList(), 3)
                    + " could each be the " + wanted.noun() + ". Rename all but one.");
        }
        return found.isEmpty() ? -1 : found.get(0);
    }
}
