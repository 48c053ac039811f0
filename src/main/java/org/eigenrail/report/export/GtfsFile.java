package org.eigenrail.report.export;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.analysis.timetable.VehicleRun;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Line;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Station;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;

/** Writes the service day as a GTFS feed. A trip is one vehicle's run in one direction of a line, or on a route of none. */
public final class GtfsFile {
    private static final long MOST_STOP_TIMES = 20_000_000;

    /** Writes the rows of one table. */
    @FunctionalInterface
    private interface Table {
        void write(Consumer<List<Object>> row);
    }

    private final Timetable timetable;
    private final Network network;
    private final Agency agency;
    private final List<Direction> directions;

    private GtfsFile(Timetable timetable, Agency agency) {
        this.timetable = timetable;
        this.agency = agency;
        network = timetable.network();
        directions = Direction.all(network);
    }

    /** Throws a {@link Refusal} that names the stations that are served and have no place on the earth. */
    public static void checkPositions(Network network) {
        List<String> lacking = served(network)
                .filter(station -> station.location() == null)
                .map(Station::name)
                .toList();
        if (!lacking.isEmpty()) {
            throw new Refusal("A GTFS feed needs a latitude and longitude for " + Words.list(lacking, 30)
                    + ". Enter them, or import a table of station positions.");
        }
    }

    private static Stream<Station> served(Network network) {
        Set<String> ids = network.routes().stream()
                .flatMap(route -> Stream.of(route.from(), route.to()))
                .collect(Collectors.toSet());
        return network.stations().stream().filter(station -> ids.contains(station.id()));
    }

    public static void write(Path file, Timetable timetable, Agency agency) throws FileProblem {
        checkPositions(timetable.network());
        if (timetable.mostDepartures() * timetable.network().routes().size() > MOST_STOP_TIMES) {
            throw new Refusal("The feed would have over " + Words.count(MOST_STOP_TIMES, "stop time")
                    + ". Choose a longer period, or shorter hours.");
        }
        GtfsFile feed = new GtfsFile(timetable, agency);
        AtomicFile.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                feed.tables(zip);
            }
        });
    }

    private void tables(ZipOutputStream zip) throws IOException {
        String first = agency.firstDay().format(DateTimeFormatter.BASIC_ISO_DATE);
        String last = agency.firstDay().plusYears(1).format(DateTimeFormatter.BASIC_ISO_DATE);
        table(
                zip,
                "agency",
                "agency_id,agency_name,agency_url,agency_timezone",
                row -> row.accept(List.of(1, agency.name(), agency.url(), agency.timeZone())));
        table(
                zip,
                "calendar",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                row -> row.accept(List.of("daily", 1, 1, 1, 1, 1, 1, 1, first, last)));
        table(
                zip,
                "stops",
                "stop_id,stop_name,stop_lat,stop_lon",
                row -> served(network).forEach(station -> {
                    Location location = requireNonNull(station.location());
                    row.accept(List.of(
                            stopId(network.stationIndex(station.id())),
                            station.name(),
                            Decimals.format(location.lat()),
                            Decimals.format(location.lon())));
                }));
        table(
                zip,
                "routes",
                "route_id,agency_id,route_long_name,route_type,route_color,route_text_color",
                this::routes);
        table(zip, "trips", "route_id,service_id,trip_id,trip_headsign,direction_id", this::trips);
        table(zip, "stop_times", "trip_id,arrival_time,departure_time,stop_id,stop_sequence", this::stopTimes);
    }

    private static void table(ZipOutputStream zip, String name, String headings, Table table) throws IOException {
        zip.putNextEntry(new ZipEntry(name + ".txt"));
        CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        csv.writeRecord(headings.split(",", -1));
        table.write(row -> csv.writeRecord(
                row.stream().map(cell -> Words.oneLine(cell.toString()).strip()).toList()));
        csv.flush();
    }

    /** Ids are numbered, because some journey planners accept only plain ASCII in them. */
    private static String stopId(int station) {
        return "S" + (station + 1);
    }

    private static String routeId(Direction direction) {
        return direction.line() < 0 ? "R" + (direction.routes().get(0) + 1) : "L" + (direction.line() + 1);
    }

    private void routes(Consumer<List<Object>> row) {
        Set<String> written = new HashSet<>();
        for (Direction direction : directions) {
            if (written.add(routeId(direction))) {
                int route = direction.routes().get(0);
                Color color = Palette.LIGHT.ofRoute(network, route);
                String name = network.lineOf(route)
                        .map(Line::name)
                        .orElseGet(() -> network.describe(network.routes().get(route)));
                row.accept(List.of(
                        routeId(direction),
                        1,
                        name,
                        agency.mode().routeType(),
                        Palette.hex(color).substring(1),
                        Palette.hex(Palette.inkOn(color)).substring(1)));
            }
        }
    }

    private void trips(Consumer<List<Object>> row) {
        Map<String, Integer> ways = new HashMap<>();
        for (int d = 0; d < directions.size(); d++) {
            Direction direction = directions.get(d);
            int way = (ways.merge(routeId(direction), 1, Integer::sum) - 1) % 2;
            List<Integer> stops = direction.stops(network);
            List<VehicleRun> runs = direction.runs(timetable);
            for (int run = 0; run < runs.size(); run++) {
                VehicleRun own = runs.get(run);
                int end = IntStream.range(0, stops.size())
                        .filter(stop -> own.arrival(stop).isPresent())
                        .max()
                        .orElseThrow();
                row.accept(List.of(
                        routeId(direction),
                        "daily",
                        tripId(d, run),
                        network.stations().get(stops.get(end)).name(),
                        way));
            }
        }
    }

    private static String tripId(int direction, int run) {
        return "T" + (direction + 1) + "-" + (run + 1);
    }

    private void stopTimes(Consumer<List<Object>> row) {
        for (int d = 0; d < directions.size(); d++) {
            Cancellation.check();
            List<Integer> stops = directions.get(d).stops(network);
            List<VehicleRun> runs = directions.get(d).runs(timetable);
            for (int run = 0; run < runs.size(); run++) {
                for (int stop = 0; stop < stops.size(); stop++) {
                    Optional<Fraction> arrives = runs.get(run).arrival(stop);
                    Optional<Fraction> leaves = runs.get(run).departure(stop);
                    if (directions.get(d).callsAt(network, stop) && (arrives.isPresent() || leaves.isPresent())) {
                        row.accept(List.of(
                                tripId(d, run),
                                Clock.format(arrives.or(() -> leaves).orElseThrow(), true),
                                Clock.format(leaves.or(() -> arrives).orElseThrow(), true),
                                stopId(stops.get(stop)),
                                stop + 1));
                    }
                }
            }
        }
    }
}
