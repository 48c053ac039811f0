package org.eigenrail.io.benchmark;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.eigenrail.pesp.Activity;
import org.eigenrail.pesp.Instance;

/** What the files of a TimPassLib folder say. Events are numbered from 0, in file order, and times are in the instance's own unit. */
@API(status = INTERNAL)
public record TimPassFolder(
        String name, int period, int changePenalty, List<Event> events, List<Link> links, List<Customers> demand) {
    private static final int LONGEST_ACTIVITY = 1_000_000;

    /** A row of Events.csv. */
    @API(status = INTERNAL)
    public record Event(int id, boolean departs, int stop, String line, String direction, int repetition) {}

    /** A row of Activities.csv. Its type is in small letters. */
    @API(status = INTERNAL)
    public record Link(String type, Activity activity) {
        /** Whether a vehicle drives or stands along it. */
        public boolean isRide() {
            return type.equals("drive") || type.equals("wait");
        }

        public boolean isChange() {
            return type.equals("change");
        }
    }

    /** A row of OD.csv. */
    @API(status = INTERNAL)
    public record Customers(int origin, int destination, BigDecimal count) {}

    /** A period that is given replaces the folder's own. */
    public static TimPassFolder read(Path folder, OptionalInt chosenPeriod) throws FileProblem {
        Path configFile = file(folder, "Config.csv");
        List<String> keyAndValue = List.of("key", "value");
        Config config =
                ColumnFile.read(configFile, keyAndValue, rows -> Config.of(ColumnFile.settings(rows), chosenPeriod));
        List<Event> events = readEvents(
                file(folder, "Events.csv"),
                List.of("event_id", "type", "stop_id", "line_id", "line_direction", "line_freq_repetition"));
        List<Link> links = readLinks(file(folder, "Activities.csv"), events, config.period());
        return new TimPassFolder(
                config.name(),
                config.period(),
                config.changePenalty(),
                events,
                links,
                readDemand(file(folder, "OD.csv")));
    }

    /** The last two of the columns must be the direction and the repetition. LinTim has one more before them. */
    static List<Event> readEvents(Path file, List<String> columns) throws FileProblem {
        Set<Integer> ids = new HashSet<>();
        return ColumnFile.read(
                file,
                columns,
                rows -> ColumnFile.withoutHeading(rows).stream()
                        .map(row -> event(row, ids))
                        .toList());
    }

    static List<Link> readLinks(Path file, List<Event> events, int period) throws FileProblem {
        Map<Integer, Integer> numbers = numbers(events);
        return ColumnFile.read(
                file,
                List.of("activity_index", "type", "from_event", "to_event", "lower_bound", "upper_bound"),
                rows -> ColumnFile.withoutHeading(rows).stream()
                        .map(row -> link(row, numbers, period))
                        .toList());
    }

    private static Map<Integer, Integer> numbers(List<Event> events) {
        return IntStream.range(0, events.size())
                .boxed()
                .collect(Collectors.toMap(at -> events.get(at).id(), at -> at));
    }

    /** By event, its time in a file of {@code event; time}, which must have all. */
    Map<Integer, Integer> readTimes(Path file) throws FileProblem {
        Map<Integer, Integer> numbers = numbers(events);
        return ColumnFile.read(file, List.of("event_id", "time"), rows -> {
            Map<Integer, Integer> times = new HashMap<>();
            ColumnFile.withoutHeading(rows)
                    .forEach(row ->
                            times.put(row.lookUp(0, numbers, "the events"), Math.floorMod(row.whole(1), period)));
            IntStream.range(0, events.size())
                    .filter(event -> !times.containsKey(event))
                    .findFirst()
                    .ifPresent(event -> {
                        throw new Refusal("It gives no time for the event "
                                + events.get(event).id()
                                + ". Add one, or remove the file to have a timetable computed.");
                    });
            return times;
        });
    }

    static List<Customers> readDemand(Path file) throws FileProblem {
        return ColumnFile.read(
                file,
                List.of("origin", "destination", "customers"),
                rows -> ColumnFile.withoutHeading(rows).stream()
                        .map(row -> new Customers(row.whole(0), row.whole(1), row.amount(2)))
                        .toList());
    }

    private record Config(String name, int period, int changePenalty) {
        static Config of(Map<String, ColumnFile.Row> rows, OptionalInt chosenPeriod) {
            Function<String, Optional<ColumnFile.Row>> setting = key -> Optional.ofNullable(rows.get(key));
            return new Config(
                    setting.apply("ptn_name").map(row -> row.text(1)).orElse(""),
                    chosenPeriod.orElseGet(() -> setting.apply("period_length")
                            .orElseThrow(
                                    () -> new Refusal("No line gives the period. Add one, as in: period_length; 60"))
                            .read(1, text -> Counts.parse(text, 1, Instance.LONGEST_PERIOD))),
                    setting.apply("ean_change_penalty")
                            .map(row -> row.read(1, text -> Counts.parse(text, 0, LONGEST_ACTIVITY)))
                            .orElse(0));
        }
    }

    /** A file of the folder, in whichever letter case. */
    public static Optional<Path> find(Path folder, String name) {
        String[] names = folder.toFile().list();
        return Stream.ofNullable(names)
                .flatMap(Arrays::stream)
                .filter(name::equalsIgnoreCase)
                .sorted()
                .findFirst()
                .map(folder::resolve);
    }

    private static Path file(Path folder, String name) throws FileProblem {
        return find(folder, name)
                .orElseThrow(() -> new FileProblem(
                        folder.toString(),
                        "The folder has no " + name
                                + ". A TimPassLib folder needs Config.csv, Events.csv, Activities.csv and OD.csv."));
    }

    private static Event event(ColumnFile.Row row, Set<Integer> ids) {
        if (!ids.add(row.whole(0))) {
            throw row.refusal("The event " + row.whole(0) + " is listed twice. Give each its own number.");
        }
        boolean departs = row.read(1, type -> switch (Words.fold(type)) {
            case "departure" -> true;
            case "arrival" -> false;
            default -> throw new Refusal(Words.quote(type) + " is not a type of event. Use departure or arrival.");
        });
        return new Event(
                row.whole(0),
                departs,
                row.whole(2),
                row.text(3),
                row.text(row.columns().size() - 2),
                row.whole(row.columns().size() - 1));
    }

    private static Link link(ColumnFile.Row row, Map<Integer, Integer> numbers, int period) {
        Link link = new Link(
                Words.fold(row.text(1)),
                PespLibFile.activity(
                        row, row.lookUp(2, numbers, "the events"), row.lookUp(3, numbers, "the events"), 4, period, 0));
        if (link.isRide() || link.isChange()) {
            row.read(4, text -> Counts.parse(text, 0, LONGEST_ACTIVITY));
        }
        return link;
    }

    /** The vehicles' trips, each as its drives and waits in running order. A trip that closes on itself is cut where the file begins it. */
    public List<List<Link>> trips() {
        Map<Integer, Link> onward = new LinkedHashMap<>();
        links.stream()
                .filter(Link::isRide)
                .forEach(link -> onward.putIfAbsent(link.activity().from(), link));
        Set<Integer> reached =
                onward.values().stream().map(link -> link.activity().to()).collect(Collectors.toSet());
        List<Integer> starts = onward.keySet().stream()
                .sorted(Comparator.comparing(reached::contains))
                .toList();
        List<List<Link>> trips = new ArrayList<>();
        for (int start : starts) {
            List<Link> trip = new ArrayList<>();
            for (Link link = onward.remove(start);
                    link != null;
                    link = onward.remove(link.activity().to())) {
                trip.add(link);
            }
            if (!trip.isEmpty()) {
                trips.add(trip);
            }
        }
        return trips;
    }
}
