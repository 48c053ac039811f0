package org.eigenrail.io.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eigenrail.io.Note;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Words;

/** Reads a table of station positions: latitude and longitude, or x and y. */
public final class StationTable {
    /** A drawing is hundreds of points wide; a network in degrees spans fewer than this. */
    private static final double WIDEST_IN_DEGREES = 60;

    private record Pair(double first, double second) {}

    private StationTable() {}

    public static boolean isHeading(Grid.Row row) {
        return Heading.names(row, Column.STATION, Column.LATITUDE, Column.LONGITUDE)
                || Heading.names(row, Column.STATION, Column.X, Column.Y);
    }

    /** Stations that get a place on the earth lose their place on the map, so that they are laid out anew. */
    public static Network apply(Grid grid, Network network, Consumer<Note> notes) {
        Table table = Table.find(grid, StationTable::isHeading)
                .orElseThrow(() -> Table.noHeading(
                        grid,
                        List.of(Column.STATION, Column.LATITUDE, Column.LONGITUDE),
                        "station, lat and lon, or station, x and y"));
        boolean named = table.has(Column.LATITUDE) && table.has(Column.LONGITUDE);
        Map<String, Pair> pairs =
                pairs(table, named ? Column.LATITUDE : Column.X, named ? Column.LONGITUDE : Column.Y, network, notes);
        BiFunction<Station, Pair, Station> place;
        if (named || areDegrees(pairs.values())) {
            boolean latitudeFirst = named || isLatitudeFirst(pairs.values());
            if (!named) {
                notes.accept(Note.of("In the stations table, "
                        + (latitudeFirst
                                ? "x was read as latitude and y as longitude"
                                : "x was read as longitude and y as latitude")
                        + ". If the map looks mirrored, head the columns lat and lon."));
            }
            notes.accept(
                    Note.of("The map is schematic: it follows these positions loosely, and opens up crowded areas."));
            place = (station, pair) -> station.withPosition(null)
                    .withLocation(
                            latitudeFirst
                                    ? new Location(pair.first(), pair.second())
                                    : new Location(pair.second(), pair.first()));
        } else {
            place = (station, pair) -> station.withPosition(new Position(pair.first(), pair.second()));
        }
        return StationEdits.change(
                        "Import Positions",
                        pairs.keySet(),
                        station -> place.apply(station, requireNonNull(pairs.get(station.id()))))
                .apply(network);
    }

    private static Map<String, Pair> pairs(
            Table table, Column first, Column second, Network network, Consumer<Note> notes) {
        StationNames stations = new StationNames(network);
        Map<String, Pair> pairs = new HashMap<>();
        List<String> strangers = new ArrayList<>();
        for (Grid.Row row : table.rows()) {
            String name = table.name(row, Column.STATION);
            String id = stations.id(name).orElse(null);
            if (id == null) {
                strangers.add(Words.quote(name));
            } else if (!(table.cell(row, first) + table.cell(row, second)).isEmpty()) {
                Pair pair = new Pair(
                        table.read(row, first, Decimals::parse, BigDecimal.ZERO).doubleValue(),
                        table.read(row, second, Decimals::parse, BigDecimal.ZERO)
                                .doubleValue());
                Pair earlier = pairs.put(id, pair);
                if (earlier != null && !earlier.equals(pair)) {
                    throw new Refusal("row " + row.number() + ": " + Words.quote(name)
                            + " already has another position. Keep one of its rows.");
                }
            }
        }
        table.refuseBadCells();
        if (pairs.isEmpty()) {
            throw new Refusal(
                    "No row gives a position for a station of this network. Spell the names as the network does.");
        }
        if (!strangers.isEmpty()) {
            notes.accept(Note.of("The stations table also lists " + Words.list(strangers, 3)
                    + ", which the network does not have."));
        }
        List<String> missing = network.stations().stream()
                .filter(station -> !pairs.containsKey(station.id()))
                .map(Station::name)
                .toList();
        if (!missing.isEmpty()) {
            notes.accept(Note.of("The stations table has no position for " + Words.list(missing, 3) + "."));
        }
        return pairs;
    }

    private static boolean areDegrees(Collection<Pair> pairs) {
        return Stream.<ToDoubleFunction<Pair>>of(Pair::first, Pair::second)
                        .map(axis -> pairs.stream().mapToDouble(axis).summaryStatistics())
                        .allMatch(range -> range.getMin() >= -180
                                && range.getMax() <= 180
                                && range.getMax() - range.getMin() < WIDEST_IN_DEGREES)
                && pairs.stream().allMatch(pair -> Math.min(Math.abs(pair.first()), Math.abs(pair.second())) <= 90)
                && pairs.stream()
                        .anyMatch(pair -> BigDecimal.valueOf(pair.first()).scale() > 1);
    }

    /** By custom x is the longitude. It is not where y cannot be a latitude, or where the other reading lands in Europe. */
    private static boolean isLatitudeFirst(Collection<Pair> pairs) {
        return pairs.stream().anyMatch(pair -> Math.abs(pair.second()) > 90)
                || pairs.stream()
                        .allMatch(pair ->
                                pair.first() > 35 && pair.first() < 72 && pair.second() > -11 && pair.second() < 32);
    }
}
