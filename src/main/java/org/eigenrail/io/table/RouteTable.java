package org.eigenrail.io.table;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.eigenrail.io.Note;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table with a route in each row. */
public final class RouteTable {
    /** Such headings are as often over a vehicle's number, or a count of anything else, as over vehicles. */
    private static final Set<String> DOUBTFUL_VEHICLES = Set.of("vehicle", "count");

    /**
     * If every number in a column is at least this, they are probably vehicles' numbers or runs per day. The column is
     * then ignored, unless it is headed "vehicles".
     */
    private static final int IMPLAUSIBLE_VEHICLES = 100;

    private final Table table;
    private final Consumer<Note> notes;
    private final List<Grid.Row> rows;
    private final Unit unit;

    private RouteTable(Grid grid, ReadOptions options, boolean takesChoice, Consumer<Note> notes) {
        this.notes = notes;
        ColumnChoice columns = !options.columnNames().isEmpty()
                ? NamedColumns.choice(grid, options.columnNames())
                : takesChoice ? options.columns() : null;
        table = Table.find(columns == null ? grid : columns.apply(grid), RouteTable::isHeading)
                .orElseThrow(() -> Table.noHeading(
                        grid,
                        List.of(Column.FROM, Column.TO, Column.TIME),
                        "from, to and time, or name them with --columns from=NAME,to=NAME,time=NAME"));
        rows = table.rows().stream().filter(row -> !isTotal(row)).toList();
        unit = unit(options.unit());
    }

    public static boolean isHeading(Grid.Row row) {
        return Heading.names(row, Column.FROM, Column.TO, Column.TIME);
    }

    /** Whether a grid is meant as a route table, even if a heading is missing. Columns headed A and B alone may be a matrix's. */
    public static boolean isMeant(Grid grid) {
        return grid.rows().stream()
                .limit(20)
                .anyMatch(row -> isHeading(row)
                        || (Heading.names(row, Column.TIME)
                                && (Heading.names(row, Column.FROM) || Heading.names(row, Column.TO)))
                        || (Heading.names(row, Column.FROM, Column.TO) && Heading.names(row, Column.VEHICLES)));
    }

    /** Throws a {@link Refusal} that names the row. */
    public static Network read(Grid grid, ReadOptions options, Consumer<Note> notes) {
        return read(Map.of("", grid), options, notes);
    }

    /** The routes of several sheets, by their names, as one network. Columns that were chosen by their places are those of the first. */
    @API(status = INTERNAL)
    public static Network read(Map<String, Grid> sheets, ReadOptions options, Consumer<Note> notes) {
        List<Link> links = new ArrayList<>();
        Set<Note> found = new LinkedHashSet<>();
        List<Unit> units = new ArrayList<>();
        sheets.forEach((name, grid) -> {
            try {
                RouteTable sheet = new RouteTable(grid, options, units.isEmpty(), found::add);
                units.add(sheet.unit);
                links.addAll(sheet.links());
            } catch (Refusal refusal) {
                throw sheets.size() == 1
                        ? refusal
                        : new Refusal("sheet " + Words.quote(name) + ", " + refusal.getMessage());
            }
        });
        if (links.isEmpty()) {
            throw new Refusal("The table has headings but no routes. Add a row for each route.");
        }
        found.forEach(notes);
        return new LinkNetwork(links, units.get(0), notes).build(options.twoWay());
    }

    private List<Link> links() {
        ignoreDoubtfulVehicles();
        TimeColumn times =
                new TimeColumn(rows.stream().map(row -> table.cell(row, Column.TIME)), table.separator(), unit);
        Unit ofIntervals =
                requireNonNullElse(Heading.of(table.heading(Column.EVERY)).unit(), Unit.MINUTES);
        List<Link> links = rows.stream()
                .map(row -> new Link(
                        table.name(row, Column.FROM),
                        table.name(row, Column.TO),
                        table.read(row, Column.TIME, times::read, 0L),
                        table.read(row, Column.VEHICLES, text -> text.isEmpty() ? -1 : Counts.vehicles(text), 0),
                        table.cell(row, table.cell(row, Column.LINE_ID).isEmpty() ? Column.LINE : Column.LINE_ID),
                        table.cell(row, table.cell(row, Column.LINE).isEmpty() ? Column.LINE_ID : Column.LINE),
                        table.cell(row, Column.DIRECTION),
                        table.read(
                                row,
                                Column.EVERY,
                                text -> text.isEmpty()
                                        ? 0
                                        : Durations.interval(text, ofIntervals).round(),
                                0L),
                        row.number()))
                .toList();
        table.refuseBadCells();
        noteColumns();
        return links;
    }

    private void ignoreDoubtfulVehicles() {
        if (table.has(Column.VEHICLES)
                && !Heading.of(table.heading(Column.VEHICLES)).word().equals("vehicles")
                && rows.stream()
                        .map(row -> table.cell(row, Column.VEHICLES))
                        .allMatch(cell -> cell.matches("\\d{1,9}") && Integer.parseInt(cell) >= IMPLAUSIBLE_VEHICLES)) {
            noteIgnored(table.heading(Column.VEHICLES));
            table.ignore(Column.VEHICLES);
        }
    }

    private void noteIgnored(String heading) {
        notes.accept(Note.of("The column " + Words.quote(heading)
                + " was ignored, as it may hold something else than how many vehicles are on each route. "
                + "If it does hold that, head it vehicles."));
    }

    private void noteColumns() {
        List<String> otherTimes = table.rivals(Column.TIME);
        if (!otherTimes.isEmpty()) {
            notes.accept(
                    Note.of("Travel times were read from " + Words.quote(table.heading(Column.TIME)) + ", and not from "
                            + Words.list(otherTimes.stream().map(Words::quote).toList(), 6) + "."));
        }
        List<String> unused = new ArrayList<>(table.unused());
        unused.removeAll(otherTimes);
        List<String> doubtful = unused.stream()
                .filter(heading -> !table.has(Column.VEHICLES)
                        && DOUBTFUL_VEHICLES.contains(Heading.of(heading).word()))
                .toList();
        doubtful.forEach(this::noteIgnored);
        unused.removeAll(doubtful);
        if (!unused.isEmpty()) {
            notes.accept(Note.of("These columns were not used: "
                    + Words.list(unused.stream().map(Words::quote).toList(), 6) + "."));
        }
    }

    private boolean isTotal(Grid.Row row) {
        boolean total = table.isTotal(row);
        if (total) {
            notes.accept(Note.of("Row " + row.number() + " is a total, and was left out."));
        }
        return total;
    }

    private Unit unit(@Nullable Unit chosen) {
        String heading = table.heading(Column.TIME);
        Unit known = chosen != null ? chosen : Heading.of(heading).unit();
        boolean selfEvident = known == null
                && rows.stream().allMatch(row -> table.cell(row, Column.TIME).matches(".*(:.*:.*|\\p{L}\\.?)"));
        if (known == null && !selfEvident) {
            notes.accept(new Note(
                    Note.Kind.ASSUMED_UNIT,
                    "The column " + Words.quote(heading) + " was read as travel times in minutes."));
        }
        if (known != Unit.HOURS && !heading.contains(":ss")) {
            rows.stream()
                    .map(row -> table.cell(row, Column.TIME))
                    .filter(cell -> cell.indexOf(':') >= 0 && cell.indexOf(':') == cell.lastIndexOf(':'))
                    .findFirst()
                    .ifPresent(cell -> notes.accept(Note.of("Times such as " + Words.quote(cell)
                            + " were read as minutes and seconds. For hours and minutes, choose hours as the unit.")));
        }
        return requireNonNullElse(known, Unit.MINUTES);
    }
}
