package org.eigenrail.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.Note;
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Service;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.network.edits.LineFleet;
import org.eigenrail.network.timing.Buffer;
import org.jspecify.annotations.Nullable;

/** Makes a network of a table's rows: decides which of them run both ways, and gives their lines their intervals. */
final class LinkNetwork {
    private static final int MOST_LINES_NAMED = 6;

    private final List<Link> links;
    private final Unit unit;
    private final Consumer<Note> notes;

    LinkNetwork(List<Link> links, Unit unit, Consumer<Note> notes) {
        this.links = links;
        this.unit = unit;
        this.notes = notes;
    }

    /** With no choice by the user, the rows decide. */
    Network build(@Nullable Boolean twoWay) {
        Draft draft = new Draft(twoWay != null && twoWay ? link -> true : Link::saysBothWays);
        List<String> stranded = twoWay != null && twoWay ? List.of() : RowDirections.stranded(draft.network);
        if (!stranded.isEmpty() && twoWay == null && !RowDirections.hasReversePair(draft.network)) {
            notes.accept(new Note(
                    Note.Kind.READ_TWO_WAY,
                    "No row has a way back, so each was read as two-way, with its vehicles in each direction."));
            draft = new Draft(link -> true);
        } else if (!stranded.isEmpty() && twoWay == null && RowDirections.mostAreOnNoCircuit(draft.network)) {
            Set<List<String>> listed = draft.network.routes().stream()
                    .map(route -> List.of(route.from(), route.to()))
                    .collect(Collectors.toSet());
            Predicate<Link> lacksReverse = link -> !listed.contains(List.of(link.to(), link.from()));
            notes.accept(new Note(
                    Note.Kind.READ_TWO_WAY,
                    "Read one way, most stations would lie on no circuit. So the "
                            + Words.count(links.stream().filter(lacksReverse).count(), "row")
                            + " with no reverse were read as two-way."));
            draft = new Draft(lacksReverse.or(Link::saysBothWays));
        } else if (!stranded.isEmpty()) {
            notes.accept(new Note(
                    Note.Kind.STRANDED_BY_ONE_WAY,
                    "Rows were read as one-way routes, which leaves no round trip to " + Words.list(stranded, 4)
                            + "."));
        }
        noteLookalikes(draft.network);
        return draft.withLines();
    }

    /** The stations and routes, where some rows run both ways. */
    private final class Draft {
        final Network network;

        /** By line, its rows with their routes. */
        private final Map<String, List<LineShapes.Row>> byLine = new LinkedHashMap<>();

        Draft(Predicate<Link> runsBack) {
            Map<String, Station> stations = new LinkedHashMap<>();
            List<Route> routes = new ArrayList<>();
            for (Link link : links) {
                String from = stations.computeIfAbsent(link.from(), Station::of).id();
                String to = stations.computeIfAbsent(link.to(), Station::of).id();
                int there = routes.size();
                routes.add(link.route(from, to));
                if (!from.equals(to) && runsBack.test(link)) {
                    routes.add(link.route(to, from));
                }
                if (!link.lineKey().isEmpty()) {
                    byLine.computeIfAbsent(link.lineKey(), key -> new ArrayList<>())
                            .add(new LineShapes.Row(link, there, routes.size() > there + 1 ? there + 1 : -1));
                }
            }
            network = new Network.Builder()
                    .unit(unit)
                    .stations(List.copyOf(stations.values()))
                    .routes(RouteEdits.withDistinctIds(routes))
                    .build();
        }

        Network withLines() {
            List<Line> lines = new ArrayList<>();
            Map<String, Long> intervals = new HashMap<>();
            List<String> split = new ArrayList<>();
            List<String> left = new ArrayList<>();
            Set<String> ids = new HashSet<>(byLine.keySet());
            byLine.forEach((key, rows) -> {
                LineShapes shapes = new LineShapes(network, rows);
                String name = rows.get(0).link().lineName();
                String color =
                        shapes.lines.size() > 1 ? LineEdits.COLORS.get(lines.size() % LineEdits.COLORS.size()) : null;
                for (int piece = 0; piece < shapes.lines.size(); piece++) {
                    String id = key;
                    for (int number = 2; piece > 0 && !ids.add(id); number++) {
                        id = key + "#" + number;
                    }
                    lines.add(new Line(
                            id,
                            name,
                            color,
                            shapes.lines.get(piece).stream()
                                    .map(route -> network.routes().get(route).id())
                                    .toList()));
                    intervals.put(id, interval(rows));
                }
                if (shapes.lines.size() > 1) {
                    split.add(Words.quote(name) + " into " + shapes.lines.size());
                }
                shapes.left.forEach(
                        route -> left.add(network.describe(network.routes().get(route)) + " of " + Words.quote(name)));
            });
            noteShapes(split, left);
            intervals.values().removeIf(interval -> interval == 0);
            Network lined =
                    lines.isEmpty() ? network : network.toBuilder().lines(lines).build();
            boolean noVehicles = links.stream().allMatch(link -> link.vehicles() < 0);
            if (intervals.isEmpty() || !noVehicles) {
                noteVehicles();
            }
            if (links.stream()
                    .anyMatch(link -> link.every() > 0 && link.lineKey().isEmpty())) {
                notes.accept(Note.of("An interval belongs to a line, so those of rows on no line were not used."));
            }
            return intervals.isEmpty() ? lined : withIntervals(lined, intervals, noVehicles);
        }
    }

    /** The interval that a line's rows give, or 0. */
    private long interval(List<LineShapes.Row> rows) {
        List<Link> giving = rows.stream()
                .map(LineShapes.Row::link)
                .filter(link -> link.every() > 0)
                .toList();
        giving.stream()
                .filter(link -> link.every() != giving.get(0).every())
                .findFirst()
                .ifPresent(other -> {
                    throw new Refusal("row " + other.place() + ": Line " + Words.quote(other.lineName())
                            + " runs every " + unit.words(other.every()) + " here, but every "
                            + unit.words(giving.get(0).every()) + " in row "
                            + giving.get(0).place()
                            + ". Give a line one interval, and a short working a name of its own.");
                });
        return giving.isEmpty() ? 0 : giving.get(0).every();
    }

    /** The period is the longest interval. A table with intervals describes a service, in which no line waits for another. */
    private Network withIntervals(Network network, Map<String, Long> intervals, boolean fitsVehicles) {
        Fraction period = Fraction.of(Collections.max(intervals.values()));
        Set<String> linesOnly =
                network.stations().stream().map(Station::id).collect(Collectors.toCollection(HashSet::new));
        IntStream.range(0, network.routes().size())
                .filter(route -> network.nextOnLine(route) < 0)
                .mapToObj(network.routes()::get)
                .forEach(route -> linesOnly.removeAll(Set.copyOf(List.of(route.from(), route.to()))));
        Network timed = StationEdits.waits(linesOnly, Waits.LISTED)
                .apply(network.toBuilder()
                        .lines(network.lines().stream()
                                .map(line -> line.withFrequency(
                                        period.dividedBy(intervals.getOrDefault(line.id(), period.floor()))))
                                .toList())
                        .service(Service.DEFAULT.withPeriod(period).withBuffer(Buffer.zero()))
                        .build());
        for (Line line : fitsVehicles ? timed.lines() : List.<Line>of()) {
            timed = LineFleet.isClosed(timed, line)
                    ? LineFleet.place(line.id(), LineFleet.fewest(timed, line, period), period)
                            .apply(timed)
                    : timed;
        }
        notes.accept(Note.of("The lines run at the table's intervals, and none waits for another."
                + (fitsVehicles ? " Each has the fewest vehicles for that, with no time to turn." : "")));
        return timed;
    }

    private void noteShapes(List<String> split, List<String> left) {
        if (!split.isEmpty()) {
            notes.accept(Note.of("Lines with branches, rings or gaps were split into lines that a vehicle can run: "
                    + Words.list(split, MOST_LINES_NAMED) + "."));
        }
        if (!left.isEmpty()) {
            notes.accept(Note.of("These routes have no way back on their line, and were left on no line: "
                    + Words.list(left, MOST_LINES_NAMED) + "."));
        }
    }

    private void noteVehicles() {
        long blank = links.stream().filter(link -> link.vehicles() < 0).count();
        if (blank > 0) {
            notes.accept(new Note(
                    Note.Kind.ASSUMED_VEHICLES,
                    blank == links.size()
                            ? "The table gives no vehicles, so one per route was assumed."
                            : "One vehicle was assumed in " + (blank == 1 ? "row " : "rows ")
                                    + Words.list(
                                            links.stream()
                                                    .filter(link -> link.vehicles() < 0)
                                                    .map(link -> Long.toString(link.place()))
                                                    .toList(),
                                            5)
                                    + "."));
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
