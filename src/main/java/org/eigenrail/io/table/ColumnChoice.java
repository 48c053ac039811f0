package org.eigenrail.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;

/**
 * Which column of a table holds what, in place of what its headings say.
 *
 * @param headingRow the number of the row above the first route; 0 where there is no heading
 * @param columns from 0
 */
public record ColumnChoice(long headingRow, Map<Column, Integer> columns) {
    /** What a route table can hold. */
    public static final List<Column> ROLES =
            List.of(Column.FROM, Column.TO, Column.TIME, Column.VEHICLES, Column.LINE, Column.DIRECTION, Column.EVERY);

    /** How the reader understands a grid. Without known headings, the first three columns are taken in order. */
    public static ColumnChoice of(Grid grid) {
        Optional<Grid.Row> known = grid.rows().stream()
                .limit(Table.TITLE_ROWS)
                .filter(RouteTable::isHeading)
                .findFirst();
        if (known.isPresent()) {
            Map<Column, Integer> columns = new EnumMap<>(Column.class);
            ROLES.forEach(role ->
                    Heading.find(role, known.get()).stream().findFirst().ifPresent(at -> columns.put(role, at)));
            return new ColumnChoice(known.get().number(), columns);
        }
        long above = grid.rows().stream()
                .takeWhile(row -> !row.cell(2).matches("\\d.*"))
                .mapToLong(Grid.Row::number)
                .max()
                .orElse(0);
        return new ColumnChoice(
                grid.rows().isEmpty()
                                || above
                                        < grid.rows()
                                                .get(grid.rows().size() - 1)
                                                .number()
                        ? above
                        : grid.rows().get(0).number(),
                Map.of(Column.FROM, 0, Column.TO, 1, Column.TIME, 2));
    }

    /** Whether the grid's own headings say just this, so that the reader needs no help. */
    public boolean isPlain(Grid grid) {
        return grid.rows().stream()
                .filter(row -> row.number() == headingRow)
                .findFirst()
                .filter(row -> RouteTable.isHeading(row)
                        && ROLES.stream()
                                .allMatch(role -> Heading.find(role, row).stream()
                                        .limit(role == Column.TIME ? 1 : 2)
                                        .toList()
                                        .equals(Stream.ofNullable(columns.get(role))
                                                .toList())))
                .isPresent();
    }

    /** The grid under headings that cannot be mistaken. The time's keeps its unit. */
    Grid apply(Grid grid) {
        for (Column needed : ROLES.subList(0, 3)) {
            if (!columns.containsKey(needed)) {
                throw new Refusal("No column is the " + needed.noun() + ". Choose one.");
            }
        }
        if (Set.copyOf(columns.values()).size() < columns.size()) {
            throw new Refusal("One column is chosen twice. Give each its own.");
        }
        Grid.Row written = grid.rows().stream()
                .filter(row -> row.number() == headingRow)
                .findFirst()
                .orElse(new Grid.Row(headingRow, List.of()));
        Optional<Grid.Row> units = grid.rows().stream()
                .filter(row -> row.number() > headingRow)
                .findFirst()
                .filter(Table::holdsUnits);
        Grid.Row old = units.map(row -> Table.withUnits(written, row)).orElse(written);
        List<Grid.Row> body = grid.rows().stream()
                .filter(row -> row.number() > headingRow && !row.cells().equals(written.cells()))
                .skip(units.isPresent() ? 1 : 0)
                .toList();
        int width = Math.max(
                Collections.max(columns.values()) + 1,
                Math.max(
                        old.cells().size(),
                        old.cells().isEmpty() && !body.isEmpty()
                                ? body.get(0).cells().size()
                                : 0));
        List<String> headings = new ArrayList<>(Collections.nCopies(width, ""));
        columns.forEach((role, at) -> {
            Unit unit = role == Column.TIME || role == Column.EVERY
                    ? Heading.of(old.cell(at)).unit()
                    : null;
            headings.set(at, role.noun() + (unit == null ? "" : " (" + unit + ")"));
        });
        return new Grid(
                Stream.concat(Stream.of(new Grid.Row(headingRow, headings)), body.stream())
                        .toList(),
                grid.separator());
    }

    /** {@code 1 FROM=0 TO=1 TIME=2}, which {@link #parse} reads. */
    @Override
    public String toString() {
        return headingRow
                + new TreeMap<>(columns)
                        .entrySet().stream()
                                .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
                                .collect(Collectors.joining());
    }

    public static ColumnChoice parse(String text) {
        List<String> words = List.of(text.split("[ =]", -1));
        return new ColumnChoice(
                Long.parseLong(words.get(0)),
                IntStream.range(0, words.size() / 2)
                        .boxed()
                        .collect(Collectors.toMap(
                                i -> Column.valueOf(words.get(2 * i + 1)),
                                i -> Integer.valueOf(words.get(2 * i + 2)))));
    }
}
