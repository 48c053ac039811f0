package org.eigenrail.io.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eigenrail.io.Note;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table with a route in each row. */
public final class RouteTable {

    private record Entry(long row, String from, String to, long time, int vehicles, String line) {
        Route route(String origin, String destination) {
            return Route.of(RouteEdits.usualId(origin, destination), origin, destination, time, vehicles);
        }
    }

    private final Table table;
    private final Consumer<Note> notes;

    private RouteTable(Table table, Consumer<Note> notes) {
        this.table = table;
        this.notes = notes;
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
        ColumnChoice columns = options.columns();
        Table table = Table.find(columns == null ? grid : columns.apply(grid), RouteTable::isHeading)
                .orElseThrow(
                        () -> Table.noHeading(grid, List.of(Column.FROM, Column.TO, Column.TIME), "from, to and time"));
        return new RouteTable(table, notes).network(options);
    }

    private Network network(ReadOptions options) {
        List<Grid.Row> rows = table.rows().stream().filter(row -> !isTotal(row)).toList();
        if (rows.isEmpty()) {
            throw new Refusal("The table has headings but no routes. Add a row for each route.");
        }
        Unit unit = unit(options.unit(), rows);
        TimeColumn times =
                new TimeColumn(rows.stream().map(row -> table.cell(row, Column.TIME)), table.separator(), unit);
        List<Entry> entries = rows.stream()
                .map(row -> new Entry(
                        row.number(),
                        table.name(row, Column.FROM),
                        table.name(row, Column.TO),
                        table.read(row, Column.TIME, times::read),
                        table.read(row, Column.VEHICLES, text -> text.isEmpty() ? 1 : Counts.vehicles(text)),
                        table.cell(row, Column.LINE)))
                .toList();
        Network network = directed(entries, unit, options.twoWay());
        noteVehicles(rows);
        noteLookalikes(network);
        if (!table.unused().isEmpty()) {
            notes.accept(Note.of("These columns were not used: "
                    + Words.list(table.unused().stream().map(Words::quote).toList(), 6) + "."));
        }
        return network;
    }

    private boolean isTotal(Grid.Row row) {
        boolean total = table.isTotal(row);
        if (total) {
            notes.accept(Note.of("Row " + row.number() + " is a total, and was left out."));
        }
        return total;
    }

    private Unit unit(@Nullable Unit chosen, List<Grid.Row> rows) {
        String heading = table.heading(Column.TIME);
        Unit known = chosen != null ? chosen : Heading.of(heading).unit();
        boolean selfEvident =
                rows.stream().allMatch(row -> table.cell(row, Column.TIME).matches(".*(:.*:.*|\\p{L}\\.?)"));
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

    private Network directed(List<Entry> entries, Unit unit, @Nullable Boolean twoWay) {
        if (twoWay != null && twoWay) {
            return build(entries, unit, true);
        }
        Network oneWay = build(entries, unit, false);
        List<String> stranded = Reach.stranded(oneWay);
        if (stranded.isEmpty()) {
            return oneWay;
        }
        if (twoWay == null && !Reach.hasReversePair(oneWay)) {
            notes.accept(new Note(
                    Note.Kind.READ_TWO_WAY,
                    "No row has a way back, so each was read as two-way, with its vehicles in each direction."));
            return build(entries, unit, true);
        }
        notes.accept(new Note(
                Note.Kind.STRANDED_BY_ONE_WAY,
                "Rows were read as one-way routes, which leaves no round trip to " + Words.list(stranded, 4) + "."));
        return oneWay;
    }

    private static Network build(List<Entry> entries, Unit unit, boolean twoWay) {
        Map<String, Station> stations = new LinkedHashMap<>();
        List<Route> routes = new ArrayList<>();
        // Each line's routes, by their indexes.
        Map<String, List<Integer>> outward = new LinkedHashMap<>();
        Map<String, Deque<Integer>> homeward = new HashMap<>();
        for (Entry entry : entries) {
            String from = stations.computeIfAbsent(entry.from(), Station::of).id();
            String to = stations.computeIfAbsent(entry.to(), Station::of).id();
            int there = routes.size();
            routes.add(entry.route(from, to));
            boolean back = twoWay && !from.equals(to);
            if (back) {
                routes.add(entry.route(to, from));
            }
            if (!entry.line().isEmpty()) {
                List<Integer> line = outward.computeIfAbsent(entry.line(), name -> new ArrayList<>());
                String reached = line.isEmpty()
                        ? from
                        : routes.get(line.get(line.size() - 1)).to();
                if (!reached.equals(from)) {
                    throw new Refusal("row " + entry.row() + ": Line " + Words.quote(entry.line()) + " has got to "
                            + Words.quote(reached) + ", but this row leaves " + Words.quote(from)
                            + ". List a line's rows in running order, and give each branch its own name.");
                }
                line.add(there);
                Deque<Integer> home = homeward.computeIfAbsent(entry.line(), name -> new ArrayDeque<>());
                if (back) {
                    home.addFirst(there + 1);
                }
            }
        }
        homeward.forEach((name, home) -> requireNonNull(outward.get(name)).addAll(home));
        List<Route> distinct = RouteEdits.withDistinctIds(routes);
        return new Network.Builder()
                .unit(unit)
                .stations(List.copyOf(stations.values()))
                .routes(distinct)
                .lines(outward.entrySet().stream()
                        .map(line -> new Line(
                                line.getKey(),
                                line.getKey(),
                                null,
                                line.getValue().stream()
                                        .map(distinct::get)
                                        .map(Route::id)
                                        .toList()))
                        .toList())
                .build();
    }

    private void noteVehicles(List<Grid.Row> rows) {
        List<String> blank = rows.stream()
                .filter(row -> table.cell(row, Column.VEHICLES).isEmpty())
                .map(row -> Long.toString(row.number()))
                .toList();
        if (!blank.isEmpty()) {
            notes.accept(new Note(
                    Note.Kind.ASSUMED_VEHICLES,
                    blank.size() == rows.size()
                            ? "The table gives no vehicles, so one per route was assumed."
                            : "One vehicle was assumed in " + (blank.size() == 1 ? "row " : "rows ")
                                    + Words.list(blank, 5) + "."));
        }
    }

    private void noteLookalikes(Network network) {
        Map<String, String> bySpelling = new HashMap<>();
        for (Station station : network.stations()) {
            String twin = bySpelling.putIfAbsent(Words.fold(station.id()).replace(" ", ""), station.id());
            if (twin != null) {
                notes.accept(Note.of(Words.quote(twin) + " and " + Words.quote(station.id())
                        + " were read as two stations. If they are one, spell them alike."));
                return;
            }
        }
    }
}
