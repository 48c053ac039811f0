package org.eigenrail.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eigenrail.io.Note;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Passengers;
import org.eigenrail.network.Route;
import org.eigenrail.network.Service;
import org.eigenrail.network.Station;
import org.eigenrail.network.Stop;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;

/** A network as the rows of a route table. */
public final class RouteRows {
    /** The columns that hold numbers. */
    public static final Set<Integer> NUMBERS = Set.of(2, 3);

    private RouteRows() {}

    /** The heading, then the routes in file order, except that each line's stand in running order. */
    public static List<List<String>> of(Network network) {
        boolean stationsByName = isUnique(network.stations(), Station::name);
        boolean linesByName = isUnique(network.lines(), Line::name);
        UnaryOperator<String> station =
                id -> stationsByName ? network.station(id).name() : id;
        int width = network.lines().isEmpty() ? 4 : 5;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("from", "to", "time (" + network.unit().symbol() + ")", "vehicles", "line")
                .subList(0, width));
        int[] written = new int[network.lines().size()];
        for (int r = 0; r < network.routes().size(); r++) {
            Optional<Line> line = network.lineOf(r);
            Route route = line.isPresent()
                    ? network.route(line.get().routes().get(written[network.lineIndexOf(r)]++))
                    : network.routes().get(r);
            rows.add(List.of(
                            station.apply(route.from()),
                            station.apply(route.to()),
                            network.unit().number(route.time()),
                            Integer.toString(route.vehicles()),
                            line.map(own -> linesByName ? own.name() : own.id()).orElse(""))
                    .subList(0, width));
        }
        return rows;
    }

    private static <T> boolean isUnique(List<T> items, Function<T, String> name) {
        return items.stream().map(name).distinct().count() == items.size();
    }

    /** Notes on how the table would read back as something else than the network. */
    public static List<Note> losses(Network network) {
        Map<String, Boolean> features = new LinkedHashMap<>();
        features.put(
                "positions", network.stations().stream().anyMatch(s -> s.position() != null || s.location() != null));
        features.put(
                "who waits for whom",
                network.stations().stream().anyMatch(s -> s.waits() == Waits.LISTED)
                        || !network.connections().isEmpty());
        features.put(
                "dwells and changeovers", network.stations().stream().anyMatch(s -> s.dwell() + s.changeover() > 0));
        features.put("line colours", network.lines().stream().anyMatch(line -> line.color() != null));
        features.put("headways", !network.headways().isEmpty());
        features.put("the lines' frequencies", !network.ticks().areWholePeriods());
        features.put(
                "the lines' own stops and termini",
                network.routes().stream().anyMatch(route -> !route.stop().equals(Stop.USUAL)));
        features.put("pinned departures", network.routes().stream().anyMatch(route -> route.pin() != null));
        features.put("the days, hours and single trips", network.runsWholeTrips());
        features.put("the passengers", !network.passengers().equals(Passengers.NONE));
        features.put("tracks", !network.tracks().isEmpty());
        features.put(
                "variations",
                network.routes().stream().anyMatch(route -> !route.variation().isEmpty()));
        features.put("the timetable's settings", !network.service().equals(Service.DEFAULT));
        features.put(
                "the day plan",
                !network.trains().isEmpty()
                        || !network.sections().isEmpty()
                        || network.routes().stream().anyMatch(route -> route.capacity() != null));
        long served = network.routes().stream()
                .flatMap(route -> Stream.of(route.from(), route.to()))
                .distinct()
                .count();
        features.put("stations without routes", served < network.stations().size());
        List<String> lost = features.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        List<Note> notes = new ArrayList<>();
        if (!lost.isEmpty()) {
            notes.add(Note.of("A route table leaves out " + Words.list(lost, lost.size())
                    + ". An .eigenrail file keeps everything."));
        }
        if (!Reach.stranded(network).isEmpty() && !Reach.hasReversePair(network)) {
            notes.add(Note.of(
                    "No route has a way back, so the table will be taken for two-way unless it is opened as one-way."));
        }
        return notes;
    }
}
