package org.eigenrail.io.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eigenrail.io.Note;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Line;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Section;
import org.eigenrail.network.Service;
import org.eigenrail.network.Station;
import org.eigenrail.network.Train;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** Turns the objects of an {@code .eigenrail} file into the parts of a network. */
final class Entries {
    private static final int MOST_NOTES = 10;

    private final Consumer<Note> notes;
    private final Unit unit;
    private final List<Station> stations = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final List<Headway> headways = new ArrayList<>();
    private final List<Train> trains = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Map<String, String>> foreign = new HashMap<>();
    private final Set<String> noted = new HashSet<>();

    /** One copy of each station's id, for all the routes that name it. */
    private final Map<String, String> stationIds = new HashMap<>();

    Entries(Unit unit, Consumer<Note> notes) {
        this.unit = unit;
        this.notes = notes;
    }

    /** Takes one entry of the list that the value is named after. */
    void add(Value entry) {
        switch (entry.name()) {
            case "stations" -> stations.add(read("station", entry, this::station, Owners::of));
            case "routes" -> routes.add(read("route", entry, this::route, Owners::of));
            case "lines" -> lines.add(read("line", entry, Entries::line, Owners::of));
            case "connections" -> connections.add(read("connection", entry, this::connection, Owners::of));
            case "headways" -> headways.add(read("headway", entry, this::headway, Owners::of));
            case "trains" -> trains.add(read("train", entry, this::train, Owners::of));
            case "sections" -> sections.add(read("section", entry, Entries::section, Owners::of));
            default -> throw new IllegalArgumentException(entry.name());
        }
    }

    Network.Builder finish(Fields file) {
        Network.Builder network = new Network.Builder()
                .name(file.optional("name").map(Value::text).orElse(""))
                .description(file.optional("description").map(Value::text).orElse(""))
                .unit(unit)
                .stations(stations)
                .routes(routes)
                .lines(lines)
                .connections(connections)
                .headways(headways)
                .service(file.optional("timetable")
                        .map(value -> read("timetable", value, this::service, service -> Owners.TIMETABLE))
                        .orElse(Service.DEFAULT))
                .trains(trains)
                .sections(sections);
        keepUnknown(file, () -> Owners.FILE);
        return network.foreignFields(foreign);
    }

    private <T> T read(String noun, Value object, Function<Fields, T> reading, Function<T, String> owner) {
        Fields fields = new Fields(noun, object);
        T part = reading.apply(fields);
        keepUnknown(fields, () -> owner.apply(part));
        return part;
    }

    private void keepUnknown(Fields fields, Supplier<String> owner) {
        for (Value value : fields.unknown()) {
            foreign.computeIfAbsent(owner.get(), key -> new LinkedHashMap<>()).put(value.name(), value.json());
            if (noted.size() < MOST_NOTES && noted.add(value.name())) {
                notes.accept(Note.of("The field " + Words.quote(value.name()) + " on line " + value.line()
                        + " is not known. It is kept, but has no effect." + fields.suggestion(value)));
            }
        }
    }

    private String stationId(Value value) {
        return stationIds.computeIfAbsent(value.text(), id -> id);
    }

    private Station station(Fields fields) {
        String id = stationId(fields.required("id"));
        return new Station(
                id,
                name(fields, id),
                pair(fields, "x", "y", Position::new),
                pair(fields, "lat", "lon", Location::new),
                fields.optional("waits", Entries::waits).orElse(Waits.ALL),
                fields.optional("dwell", this::duration).orElse(0L),
                fields.optional("changeover", this::duration).orElse(0L));
    }

    private static String name(Fields fields, String id) {
        return fields.optional("name")
                .map(Value::text)
                .filter(name -> !name.isBlank())
                .orElse(id);
    }

    private static <T> @Nullable T pair(
            Fields fields, String first, String second, BiFunction<Double, Double, T> make) {
        if (fields.optional(first).isEmpty() && fields.optional(second).isEmpty()) {
            return null;
        }
        return make.apply(
                fields.required(first).as(Decimals::parse).doubleValue(),
                fields.required(second).as(Decimals::parse).doubleValue());
    }

    private static Waits waits(String text) {
        return Arrays.stream(Waits.values())
                .filter(waits -> waits.toString().equalsIgnoreCase(Words.trim(text)))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(Words.quote(text) + " is not a way to wait. Use \"all\" or \"listed\"."));
    }

    private Route route(Fields fields) {
        Route route = new Route(
                fields.required("id").text(),
                stationId(fields.required("from")),
                stationId(fields.required("to")),
                fields.required("time").as(this::duration),
                fields.optional("vehicles", Counts::vehicles).orElse(1),
                fields.optional("capacity", text -> Counts.parse(text, 1, Limits.MOST_VEHICLES))
                        .orElse(null),
                List.of());
        List<Route.Outcome> variation = new ArrayList<>();
        for (Value value : fields.optional("variation").map(Value::items).orElse(List.of())) {
            variation.add(read("variation", value, this::outcome, outcome -> Owners.of(route, variation.size())));
        }
        return variation.isEmpty() ? route : route.withVariation(variation);
    }

    private Route.Outcome outcome(Fields fields) {
        return new Route.Outcome(
                fields.required("time").as(this::duration),
                fields.required("probability").as(Decimals::share));
    }

    private static Line line(Fields fields) {
        String id = fields.required("id").text();
        fields.required("routes");
        return new Line(
                id,
                name(fields, id),
                fields.optional("color", Words::trim)
                        .filter(color -> !color.isEmpty())
                        .orElse(null),
                fields.texts("routes"));
    }

    private Connection connection(Fields fields) {
        return new Connection(
                fields.required("from").text(),
                fields.required("to").text(),
                fields.optional("changeover", this::duration).orElse(null),
                fields.optional("shift", Counts::shift).orElse(0));
    }

    private Headway headway(Fields fields) {
        String from = fields.required("from").text();
        String to = fields.required("to").text();
        return new Headway(
                from,
                to,
                fields.required("time").as(this::duration),
                fields.optional("shift", Counts::shift).orElse(Headway.defaultShift(from, to)));
    }

    private Service service(Fields fields) {
        return new Service(
                fields.optional("period", text -> Durations.period(text, unit)).orElse(null),
                fields.optional("start", Clock::parse).orElse(Service.DEFAULT.start()),
                fields.optional("end", Clock::parse).orElse(Service.DEFAULT.end()),
                fields.map("planned", text -> Durations.offset(text, unit)));
    }

    private Train train(Fields fields) {
        fields.required("routes");
        return new Train(
                fields.required("id").text(),
                fields.texts("routes"),
                fields.optional("earliest", this::duration).orElse(0L),
                fields.texts("skips"),
                fields.map("times", this::duration));
    }

    private static Section section(Fields fields) {
        fields.required("routes");
        return new Section(
                fields.texts("routes"),
                fields.required("minimum").as(text -> Counts.parse(text, 0, Limits.MOST_VEHICLES)));
    }

    private long duration(String text) {
        return Durations.parse(text, unit);
    }
}
