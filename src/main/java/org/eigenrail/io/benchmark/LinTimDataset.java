package org.eigenrail.io.benchmark;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.FileNames;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.LineDrafts;
import org.eigenrail.io.Note;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Line;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.network.timing.Stop;

/** Opens a LinTim dataset as a network: its stops, edges, line concept and demand, and its periodic timetable if it has one. */
@API(status = INTERNAL)
public final class LinTimDataset {
    private static final String STOPS = "Stop.giv";

    /** A row of Edge.giv, with its least and most running time in milliseconds. */
    private record Edge(int left, int right, long least, long most) {}

    /** A row of Line-Concept.lin. */
    private record LineEdge(ColumnFile.Row row, int line, int order, Edge edge, int frequency) {}

    private final Path folder;
    private final Consumer<Note> notes;
    private final LinTimSettings settings;
    private final Fraction period;
    private final Map<Integer, Station> stations = new LinkedHashMap<>();

    private LinTimDataset(Path folder, Consumer<Note> notes) throws FileProblem {
        this.folder = folder;
        this.notes = notes;
        settings = new LinTimSettings(find("basis", "Config.cnf"));
        period = settings.unit().times(settings.get("period_length"));
    }

    /** The dataset's folder, for itself, for its folder basis or for one of its files. */
    public static Optional<Path> folderOf(Path path) {
        boolean isPart =
                !Files.isDirectory(path) && Set.of("giv", "lin", "cnf", "tim").contains(FileNames.extension(path));
        Path start = path.toAbsolutePath().normalize();
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .limit(isPart ? 3 : String.valueOf(start.getFileName()).equals("basis") ? 2 : 1)
                .filter(folder -> TimPassFolder.find(folder.resolve("basis"), STOPS)
                        .or(() -> TimPassFolder.find(folder, STOPS))
                        .isPresent())
                .reduce((inner, outer) -> outer);
    }

    public static Network read(Path folder, ReadOptions options, Consumer<Note> notes) throws FileProblem {
        return new LinTimDataset(folder, notes).network(options);
    }

    /** A file in its usual folder, or at the top. */
    private Optional<Path> find(String within, String name) {
        return TimPassFolder.find(folder.resolve(within), name).or(() -> TimPassFolder.find(folder, name));
    }

    private Path required(String within, String name) throws FileProblem {
        return find(within, name)
                .orElseThrow(() -> new FileProblem(
                        folder.toString(),
                        "The dataset has no " + within + "/" + name + ". Add it, or open a whole dataset."));
    }

    private Network network(ReadOptions options) throws FileProblem {
        ColumnFile.read(
                required("basis", STOPS),
                ReadOptions.NONE.withEncoding(options.encoding()),
                notes,
                List.of("stop-id", "short-name", "long-name", "x-coordinate", "y-coordinate"),
                this::readStops);
        Optional<Path> places = find("basis", STOPS + ".geo");
        if (places.isPresent()) {
            ColumnFile.read(places.get(), List.of("stop-id", "latitude", "longitude"), this::readPlaces);
        }
        Optional<Path> timetable = find("timetabling", "Timetable-periodic.tim");
        LineDrafts lines = timetable.isPresent() ? timedLines(timetable.get()) : lineConcept();
        Optional<Path> demand = find("basis", "OD.giv");
        notes.accept(Note.of(TimPassNetwork.timetableNote(timetable.isPresent())));
        settings.assumed().ifPresent(notes);
        notes.accept(Note.of("The lengths of edges, capacities, costs and headways do not fit, and were left out."));
        return lines.parts()
                .name(settings.name().isBlank() ? FileNames.stem(folder) : settings.name())
                .stations(List.copyOf(stations.values()))
                .passengers(TimPassNetwork.passengers(
                        demand.isPresent() ? TimPassFolder.readDemand(demand.get()) : List.of(),
                        stations,
                        period,
                        settings.millis("ean_change_penalty"),
                        notes))
                .build();
    }

    /** A long name often goes on with a description after a comma. The coordinates are in a unit of the dataset's own, with north up. */
    private int readStops(List<ColumnFile.Row> all) {
        List<ColumnFile.Row> rows = ColumnFile.withoutHeading(all);
        Function<ColumnFile.Row, String> brief = row -> Words.trim(row.text(2).replaceFirst(",.*", ""));
        boolean briefWillDo = rows.stream().map(brief).distinct().count() == rows.size();
        for (ColumnFile.Row row : rows) {
            String id = Integer.toString(row.whole(0));
            Station station = Station.of(id)
                    .withName(Stream.of(briefWillDo ? brief.apply(row) : row.text(2), row.text(1), id)
                            .filter(name -> !name.isBlank())
                            .findFirst()
                            .orElseThrow())
                    .withPosition(new Position(
                            row.read(3, Decimals::parse).doubleValue(),
                            -row.read(4, Decimals::parse).doubleValue()))
                    .withWaits(Waits.LISTED)
                    .withChangeover(settings.millis("ean_default_minimal_change_time"));
            if (stations.putIfAbsent(row.whole(0), station) != null) {
                throw row.refusal("The stop " + id + " is listed twice. Give each its own number.");
            }
        }
        if (stations.values().stream().map(Station::position).distinct().count() < stations.size()) {
            stations.replaceAll((id, station) -> station.withPosition(null));
        }
        return rows.size();
    }

    /** Stops with a place on the earth are laid out by it. */
    private int readPlaces(List<ColumnFile.Row> rows) {
        ColumnFile.withoutHeading(rows)
                .forEach(row -> stations.put(
                        row.whole(0),
                        row.lookUp(0, stations, STOPS)
                                .withLocation(new Location(
                                        row.read(1, Decimals::parse).doubleValue(),
                                        row.read(2, Decimals::parse).doubleValue()))));
        if (stations.values().stream().allMatch(station -> station.location() != null)) {
            stations.replaceAll((id, station) -> station.withPosition(null));
        }
        return rows.size();
    }

    private LineDrafts timedLines(Path timetable) throws FileProblem {
        List<TimPassFolder.Event> events = TimPassFolder.readEvents(
                required("timetabling", "Events-periodic.giv"),
                List.of(
                        "event-id",
                        "type",
                        "stop-id",
                        "line-id",
                        "passengers",
                        "line-direction",
                        "line-freq-repetition"));
        int length = settings.get("period_length");
        TimPassFolder all = new TimPassFolder(
                "",
                length,
                0,
                events,
                TimPassFolder.readLinks(required("timetabling", "Activities-periodic.giv"), events, length),
                List.of());
        EventLines lines = new EventLines(all, settings.unit(), all.readTimes(timetable), Integer::toString);
        lines.changeovers()
                .forEach((stop, changeover) ->
                        stations.computeIfPresent(stop, (id, station) -> station.withChangeover(changeover)));
        lines.notes().stream().map(Note::of).forEach(notes);
        return lines.drafts;
    }

    private LineDrafts lineConcept() throws FileProblem {
        Map<Integer, Edge> edges = ColumnFile.read(
                required("basis", "Edge.giv"),
                List.of("edge-id", "left-stop-id", "right-stop-id", "length", "lower-bound", "upper-bound"),
                rows -> ColumnFile.withoutHeading(rows).stream()
                        .collect(Collectors.toMap(row -> row.whole(0), this::edge, (first, later) -> later)));
        LineDrafts drafts = new LineDrafts(period);
        Map<Integer, List<LineEdge>> lines = ColumnFile.read(
                required("line-planning", "Line-Concept.lin"),
                List.of("line-id", "edge-order", "edge-id", "frequency"),
                rows -> {
                    Map<Integer, List<LineEdge>> running = ColumnFile.withoutHeading(rows).stream()
                            .map(row -> new LineEdge(
                                    row,
                                    row.whole(0),
                                    row.whole(1),
                                    row.lookUp(2, edges, "Edge.giv"),
                                    row.read(3, text -> Counts.parse(text, 0, Limits.MOST_VEHICLES))))
                            .filter(lineEdge -> lineEdge.frequency() > 0)
                            .sorted(Comparator.comparingInt(LineEdge::order))
                            .collect(Collectors.groupingBy(LineEdge::line, TreeMap::new, Collectors.toList()));
                    if (running.isEmpty()) {
                        throw new Refusal("No line has a frequency above zero. Run LinTim's line planning first.");
                    }
                    running.forEach((id, line) -> drafts.add(
                            Line.of(id.toString(), "Line " + id)
                                    .withFrequency(Fraction.of(line.get(0).frequency())),
                            thereAndBack(line)));
                    return running;
                });
        notes.accept(Note.of(
                "Each edge takes its lower bound. The time that it may take beyond that is allowed at the next stop."));
        long unused = edges.size()
                - lines.values().stream()
                        .flatMap(List::stream)
                        .map(LineEdge::edge)
                        .distinct()
                        .count();
        if (unused > 0) {
            notes.accept(Note.of("Left out: " + Words.count(unused, "edge") + " on which no line runs."));
        }
        return drafts;
    }

    private Edge edge(ColumnFile.Row row) {
        Stream.of(1, 2).forEach(end -> row.lookUp(end, stations, STOPS));
        long least = settings.unit().times(Fraction.of(row.amount(4))).round();
        return new Edge(
                row.whole(1),
                row.whole(2),
                least,
                Math.max(
                        least, settings.unit().times(Fraction.of(row.amount(5))).round()));
    }

    /** Edges have no direction, so a line begins at the end of its first edge that the second does not touch. */
    private List<LineDrafts.Leg> thereAndBack(List<LineEdge> line) {
        Edge first = line.get(0).edge();
        boolean fromRight = line.size() > 1
                && List.of(line.get(1).edge().left(), line.get(1).edge().right())
                        .contains(first.left());
        List<LineEdge> both = new ArrayList<>(line);
        IntStream.range(0, line.size()).forEach(at -> both.add(line.get(line.size() - 1 - at)));
        List<LineDrafts.Leg> legs = new ArrayList<>();
        int at = fromRight ? first.right() : first.left();
        for (LineEdge lineEdge : both) {
            Edge edge = lineEdge.edge();
            if (edge.left() != at && edge.right() != at) {
                throw lineEdge.row()
                        .refusal("Line " + lineEdge.line() + " has got to stop " + at
                                + ", which this edge does not touch. Correct the edge, or its order.");
            }
            int next = edge.left() == at ? edge.right() : edge.left();
            Stop stop = (legs.size() + 1) % line.size() == 0
                    ? Stop.USUAL.withDwell(0L).withTerminus(true)
                    : Stop.USUAL
                            .withDwell(settings.millis("ean_default_minimal_waiting_time"))
                            .withMaxDwell(
                                    settings.millis("ean_default_maximal_waiting_time") + edge.most() - edge.least());
            legs.add(new LineDrafts.Leg(Integer.toString(at), Integer.toString(next), edge.least(), stop, null));
            at = next;
        }
        return legs;
    }
}
