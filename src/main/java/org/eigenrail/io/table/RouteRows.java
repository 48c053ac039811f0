package org.eigenrail.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.Feature;
import org.eigenrail.io.Note;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;

/** A network as the rows of a route table. */
public final class RouteRows {
    /** The columns that hold numbers. */
    public static final Set<Integer> NUMBERS = Set.of(2, 3);

    private RouteRows() {}

    /**
     * The heading, then the routes in file order, except that each line's stand in running order. Lines of one name are told
     * apart by a column of ids, and stations of one name by their ids in brackets.
     */
    public static List<List<String>> of(Network network) {
        Set<String> sharedNames = repeated(network.stations().stream().map(Station::name));
        UnaryOperator<String> station = id -> network.station(id).name()
                + (sharedNames.contains(network.station(id).name()) ? " (" + id + ")" : "");
        Map<String, Function<Line, String>> ofLine = new LinkedHashMap<>();
        if (!network.lines().isEmpty()) {
            ofLine.put("line", Line::name);
        }
        if (!repeated(network.lines().stream().map(Line::name)).isEmpty()) {
            ofLine.put("line id", Line::id);
        }
        Fraction period = network.service().period();
        if (period != null && !network.ticks().areWholePeriods()) {
            ofLine.put(
                    "every (" + network.unit().symbol() + ")",
                    line -> network.unit().number(period.dividedBy(line.frequency())));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("from", "to", "time (" + network.unit().symbol() + ")", "vehicles"),
                        ofLine.keySet().stream())
                .toList());
        int[] written = new int[network.lines().size()];
        for (int r = 0; r < network.routes().size(); r++) {
            Optional<Line> line = network.lineOf(r);
            Route route = line.isPresent()
                    ? network.route(line.get().routes().get(written[network.lineIndexOf(r)]++))
                    : network.routes().get(r);
            rows.add(Stream.concat(
                            Stream.of(
                                    station.apply(route.from()),
                                    station.apply(route.to()),
                                    network.unit().number(route.time()),
                                    Integer.toString(route.vehicles())),
                            ofLine.values().stream().map(cell -> line.map(cell).orElse("")))
                    .toList());
        }
        return rows;
    }

    private static Set<String> repeated(Stream<String> names) {
        Set<String> seen = new HashSet<>();
        return names.filter(name -> !seen.add(name)).collect(Collectors.toSet());
    }

    /** Notes on how the table would read back as something else than the network. */
    public static List<Note> losses(Network network) {
        List<Note> notes = new ArrayList<>();
        Feature.lost(network, "A route table", EnumSet.complementOf(EnumSet.of(Feature.EVERYONE_WAITS)))
                .ifPresent(notes::add);
        if (network.service().period() == null && !network.ticks().areWholePeriods()) {
            notes.add(Note.of("With no period, the table cannot say how often the lines run. Set one."));
        }
        if (!RowDirections.stranded(network).isEmpty()
                && (!RowDirections.hasReversePair(network) || RowDirections.mostAreOnNoCircuit(network))) {
            notes.add(Note.of((RowDirections.hasReversePair(network)
                            ? "Most stations lie on no circuit"
                            : "No route has a way back")
                    + ", so the table will be taken for two-way unless it is opened as one-way."));
        }
        return notes;
    }
}
