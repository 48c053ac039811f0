package org.eigenrail.report.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.analysis.timetable.Standing;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.analysis.timetable.VehicleRun;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.network.trips.DayGroup;
import org.eigenrail.network.trips.PublicNames;
import org.eigenrail.report.DepartureTable;
import org.eigenrail.report.Palette;
import org.eigenrail.report.sheet.Sheet.Cell;

/** The tables of times: stations against runs for each line, and routes against departures for the rest. */
final class Timetables {
    /** A stand of this long gets a row of arrivals; a shorter one would only lengthen the table. */
    static final Fraction LONG_STAND = Fraction.of(3 * Unit.MINUTES.millis());

    private static final String ARRIVAL_MARK = "a";

    static final int FOLD = -1;
    private static final int FEWEST_FOLDED = 6;

    /** A table that fits a page as it is gains nothing by folding. */
    static final int CELLS_ON_A_PAGE = 500;

    private final Timetable timetable;
    private final Network network;
    private final Order order;
    private final Standing standing;
    private final Audience audience;

    Timetables(Timetable timetable, Order order) {
        this.timetable = timetable;
        this.network = timetable.network();
        this.order = order;
        standing = new Standing(timetable);
        audience = order.audience();
    }

    /** Rounds do not follow a vehicle, so they always take the form of the papers. */
    List<Sheet> byLine() {
        if (order.rounds() != null) {
            return byRoute(route -> true).stream().toList();
        }
        List<Sheet> sheets = new ArrayList<>();
        List<DayGroup> days = DayGroup.all(network);
        OnwardConnections connections = OnwardConnections.on(timetable, days.get(0), order);
        for (int line = 0; line < network.lines().size(); line++) {
            List<Direction> directions = Direction.of(network, line).stream()
                    .filter(direction -> !direction.isEmptyRun(network))
                    .toList();
            if (order.wantsLine(network, line)
                    && directions.stream()
                            .flatMap(direction -> IntStream.rangeClosed(
                                            0, direction.routes().size())
                                    .filter(stop -> direction.callsAt(network, stop))
                                    .mapToObj(direction.stops(network)::get))
                            .anyMatch(stop -> order.wantsStation(network, stop))) {
                List<Sheet.Grid> grids = directions.stream()
                        .map(direction -> grid(direction, connections))
                        .toList();
                sheets.add(new Sheet(
                        audience.say("lineTimetable"),
                        Words.oneLine(network.lines().get(line).name()),
                        Palette.of(network, line),
                        (DayLabel.span(days, audience) + " "
                                                + Booklet.hours(
                                                        timetable,
                                                        directions.stream()
                                                                .mapToInt(direction -> direction
                                                                        .routes()
                                                                        .get(0)),
                                                        audience))
                                        .strip()
                                + (grids.stream().anyMatch(Timetables::endsShort)
                                        ? " " + audience.say("endsEarly")
                                        : "")
                                + (grids.stream().anyMatch(OnwardConnections::areIn)
                                        ? " " + audience.say("connections")
                                        : ""),
                        List.copyOf(grids)));
            }
        }
        byRoute(route -> network.lineIndexOf(route) < 0).ifPresent(sheets::add);
        return sheets;
    }

    private Sheet.Grid grid(Direction direction, OnwardConnections connections) {
        List<Integer> stops = direction.stops(network);
        List<VehicleRun> runs = direction.runs(timetable);
        boolean seconds = !timetable.isWhole(Unit.MINUTES)
                || direction.routes().stream()
                        .anyMatch(route -> network.routes().get(route).time() % Unit.MINUTES.millis() != 0);
        Fraction interval = timetable.interval(direction.routes().get(0));
        List<Integer> columns = columns(
                interval,
                runs.size(),
                3 * (stops.size() + 1),
                run -> runs.get(run).isWhole());
        List<List<Cell>> rows = new ArrayList<>();
        for (int s = 0; s < stops.size(); s++) {
            int stop = s;
            if (!direction.callsAt(network, stop)) {
                continue;
            }
            boolean last = stop == stops.size() - 1;
            boolean bothRows = stop > 0
                    && !last
                    && !LONG_STAND.exceeds(
                            standing.after(direction.routes().get(stop - 1)).orElse(Fraction.ZERO));
            Cell.Style style = stop == 0 || last ? Cell.Style.STRONG : Cell.Style.PLAIN;
            Cell name = Cell.of(network.stations().get(stops.get(stop)).name(), style);
            if (bothRows || last) {
                rows.add(row(
                        List.of(name, Cell.of(audience.say("arrives"), Cell.Style.QUIET)),
                        interval,
                        columns,
                        run -> Cell.at(runs.get(run).arrival(stop), seconds, last ? style : Cell.Style.QUIET)));
            }
            if (!last) {
                // A run that ends here at the close of service still shows its arrival.
                rows.add(row(
                        List.of(name, Cell.of(audience.say("departs"), Cell.Style.QUIET)),
                        interval,
                        columns,
                        run -> runs.get(run).departure(stop).isPresent() || bothRows
                                ? Cell.at(runs.get(run).departure(stop), seconds, style)
                                : Cell.of(
                                        runs.get(run)
                                                .arrival(stop)
                                                .map(time -> ARRIVAL_MARK + Clock.format(time, seconds))
                                                .orElse(""),
                                        Cell.Style.QUIET)));
            }
        }
        OnwardConnections.Arrivals arrivals =
                (run, stop) -> runs.get(run).arrival(stop).filter(any -> direction.callsAt(network, stop)).stream()
                        .mapToLong(Fraction::floor)
                        .findFirst();
        List<String> places = stops.stream()
                .map(station -> network.stations().get(station).id())
                .toList();
        connections
                .of(PublicTrip.lineOf(network, direction.line()).name(), places, runs.size(), arrivals)
                .forEach((label, times) -> rows.add(row(
                        List.of(label, Cell.of(audience.say("departs"), Cell.Style.QUIET)),
                        interval,
                        columns,
                        run -> Cell.at(times.get(run), seconds, Cell.Style.QUIET))));
        return new Sheet.Grid(
                rows.get(0).get(0).text() + " → " + PublicNames.of(network, direction.routes()), 2, List.of(), rows);
    }

    private static boolean endsShort(Sheet.Grid grid) {
        return grid.rows().stream()
                .flatMap(row -> row.stream().skip(grid.labels()))
                .anyMatch(cell -> cell.text().startsWith(ARRIVAL_MARK));
    }

    Optional<Sheet> byRoute(IntPredicate wanted) {
        List<Integer> routes = DepartureTable.inRunningOrder(network).stream()
                .filter(route -> wanted.test(route)
                        && order.wantsLine(network, network.lineIndexOf(route))
                        && order.wantsStation(network, network.origin(route)))
                .sorted(Comparator.comparing(route -> network.lineIndexOf(route) >= 0 || order.rounds() != null
                        ? ""
                        : " " + Words.fold(network.describe(network.routes().get(route)))))
                .toList();
        Timetable.View view = order.rounds() == null ? Timetable.View.SERVICE_DAY : Timetable.View.ROUNDS;
        DepartureTable table = new DepartureTable(timetable, view, routes, order.rounds(), false, null);
        if (table.departureColumns() == 0) {
            return Optional.empty();
        }
        boolean lines = routes.stream().anyMatch(route -> network.lineIndexOf(route) >= 0);
        boolean seconds = !timetable.isWhole(Unit.MINUTES);
        long everyRoute = routes.stream().mapToLong(table::departuresOf).min().orElse(0);
        // Rows with different intervals have no regular stretch in common.
        Fraction interval = timetable.interval(routes.get(0));
        boolean oneInterval = routes.stream().map(timetable::interval).allMatch(interval::equals);
        List<Integer> columns = columns(
                interval, table.departureColumns(), routes.size() + 2, column -> oneInterval && column < everyRoute);
        List<List<Cell>> rows = new ArrayList<>();
        for (int route : routes) {
            List<Cell> labels = List.of(
                    Cell.line(network, network.lineIndexOf(route)),
                    Cell.of(table.originOf(route), Cell.Style.STRONG),
                    Cell.of(network.stations().get(network.destination(route)).name()));
            rows.add(row(
                    labels.subList(lines ? 0 : 1, 3),
                    interval,
                    columns,
                    n -> Cell.at(
                            Optional.of(timetable.departure(view, route, n))
                                    .filter(time -> n < table.departuresOf(route)),
                            seconds,
                            Cell.Style.PLAIN)));
        }
        List<String> headings = Stream.concat(
                        Stream.of("line", "from", "to").map(audience::say).skip(lines ? 0 : 1),
                        columns.stream().map(n -> n == FOLD ? "" : Integer.toString(n + 1)))
                .toList();
        String subtitle = order.rounds() == null
                ? Booklet.hours(timetable, routes.stream().mapToInt(Integer::intValue), audience)
                : "The first " + Words.count(order.rounds(), "round")
                        + (oneInterval ? ", every " + network.unit().words(interval) : " of each route")
                        + ", with vehicles starting from the origins of their routes.";
        return Optional.of(new Sheet(
                audience.say("departures"),
                routes.size() == network.routes().size() ? Booklet.title(network) : audience.say("routes"),
                null,
                subtitle,
                List.of(new Sheet.Grid("", lines ? 3 : 2, headings, rows))));
    }

    private List<Cell> row(List<Cell> labels, Fraction interval, List<Integer> columns, IntFunction<Cell> time) {
        Cell fold = foldCell(audience, network, interval);
        return Stream.concat(
                        labels.stream(), columns.stream().map(column -> column == FOLD ? fold : time.apply(column)))
                .toList();
    }

    /**
     * The columns to show. In a long series of regular runs, the middle ones are folded into one column. That is done
     * only if a reader can work out the missing times: the interval must divide the hour, be whole hours, or be very
     * short.
     */
    private List<Integer> columns(Fraction interval, int count, int rowsOnSheet, IntPredicate regular) {
        return !order.fold() || order.rounds() != null || count * rowsOnSheet <= CELLS_ON_A_PAGE
                ? IntStream.range(0, count).boxed().toList()
                : folded(interval, count, regular);
    }

    static Cell foldCell(Audience audience, Network network, Fraction interval) {
        return Cell.of(audience.say("thenEvery", audience.duration(network.unit(), interval)), Cell.Style.FOLD);
    }

    static List<Integer> folded(Fraction interval, int count, IntPredicate regular) {
        Fraction hour = Fraction.of(Unit.HOURS.millis());
        boolean countable = hour.dividedBy(interval).isWhole()
                || interval.dividedBy(hour).isWhole()
                || !interval.exceeds(hour.dividedBy(6));
        int shown = (int) Math.max(3, Math.min(6, hour.dividedBy(interval).ceil()));
        int from = IntStream.range(0, count).filter(regular).findFirst().orElse(count) + shown;
        int to = IntStream.range(0, count).filter(regular).max().orElse(0) - 1;
        if (!countable || to - from < FEWEST_FOLDED) {
            return IntStream.range(0, count).boxed().toList();
        }
        return Stream.of(IntStream.range(0, from), IntStream.of(FOLD), IntStream.range(to, count))
                .flatMap(IntStream::boxed)
                .toList();
    }
}
