package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.io.Note;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** Reads a GTFS feed as a periodic network. It throws a {@link Refusal} that names the table and the line. */
public final class FeedReader {
    private final Feed feed;
    private final Stops stops;
    private final FeedOptions options;
    private final LocalDate date;
    private final Consumer<Note> notes;
    private final Map<String, Calls> calls = new LinkedHashMap<>();
    private final Set<String> platforms = new HashSet<>();
    private long strayCalls;
    private int brokenTrips;
    private int estimatedTrips;

    private FeedReader(FeedFiles files, FeedOptions options, Consumer<Note> notes) throws IOException {
        this.options = options;
        this.notes = notes;
        feed = new Feed(files);
        stops = new Stops(files);
        if (!options.modes().isEmpty()
                && feed.routes().stream().noneMatch(route -> options.modes().contains(route.mode()))) {
            throw new Refusal("The feed has no route of those modes. Choose among: "
                    + feed.routes().stream()
                            .map(route -> route.mode().toString())
                            .distinct()
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        List<String> ids = feed.routes().stream().map(Feed.FeedRoute::id).toList();
        options.routes().stream().filter(id -> !ids.contains(id)).findFirst().ifPresent(id -> {
            throw new Refusal("The feed has no route " + Words.quote(id) + "." + Words.suggestion(id, ids)
                    + " Give a route_id of routes.txt.");
        });
        date = options.date() != null ? options.date() : feed.usualDate(options.modes());
    }

    /** Reads only the small tables, to offer a choice. */
    public static Feed survey(Path path) throws IOException {
        try (FeedFiles files = new FeedFiles(path, StandardCharsets.UTF_8)) {
            return new Feed(files);
        }
    }

    public static Network read(
            Path path, FeedOptions options, Charset charset, Consumer<Note> notes, DoubleConsumer progress)
            throws IOException {
        try (FeedFiles files = new FeedFiles(path, charset)) {
            FeedReader reader = new FeedReader(files, options, notes);
            files.each("stop_times.txt", List.of("trip_id", "stop_sequence"), progress, reader::call);
            return reader.network();
        }
    }

    /** The days, counted from the date, on which a trip runs. Yesterday's may start after 24:00, and the window may end tomorrow. */
    private IntStream daysOf(Feed.Trip trip) {
        return IntStream.rangeClosed(-1, 1).filter(day -> feed.days.runs(trip.service(), date.plusDays(day)));
    }

    private void call(FeedFiles.Row row) {
        String id = row.text("trip_id");
        Calls own = calls.get(id);
        if (own == null) {
            Feed.Trip trip = feed.trips.get(id);
            strayCalls += trip == null ? 1 : 0;
            if (trip == null
                    || (!options.modes().isEmpty()
                            && !options.modes().contains(trip.route().mode()))
                    || daysOf(trip).findAny().isEmpty()) {
                return;
            }
            own = new Calls();
            calls.put(id, own);
        }
        int station = stops.of(row.text("stop_id"));
        if (station < 0) {
            strayCalls++;
        } else if (!(row.text("pickup_type").equals("1")
                && row.text("drop_off_type").equals("1"))) {
            platforms.add(row.text("stop_id"));
            own.add(row.number("stop_sequence"), station, row.time("arrival_time"), row.time("departure_time"));
        }
    }

    private Network network() {
        FeedOptions.Window window = requireNonNullElse(options.window(), FeedOptions.Window.MIDDAY);
        List<List<StopPattern>> patterns = patterns(window);
        if (patterns.isEmpty() && options.window() == null) {
            window = FeedOptions.Window.WHOLE_DAY;
            patterns = patterns(window);
        }
        List<RoundTrip> lines = RoundTrip.of(patterns, stops).stream()
                .filter(line -> options.routes().isEmpty()
                        || line.patterns().stream()
                                .anyMatch(own -> options.routes().contains(own.route.id())))
                .toList();
        if (lines.isEmpty()) {
            throw new Refusal("No chosen trip starts on " + date + " within " + window + ". The feed is valid from "
                    + feed.validity() + "; choose another date, window or mode.");
        }
        notes.accept(Note.of("These are the trips that start on "
                + date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + date + ", " + window
                + "."));
        Network network = new LineNetwork(lines, stops).build(options.allStops(), notes);
        report(patterns, lines, network);
        return network;
    }

    /** By route, in the order of routes.txt. */
    private List<List<StopPattern>> patterns(FeedOptions.Window window) {
        Map<Feed.FeedRoute, Map<List<Integer>, StopPattern>> byRoute = new LinkedHashMap<>();
        feed.routes().forEach(route -> byRoute.put(route, new LinkedHashMap<>()));
        brokenTrips = 0;
        estimatedTrips = 0;
        calls.forEach((id, own) -> {
            Cancellation.check();
            Feed.Trip trip = requireNonNull(feed.trips.get(id));
            Optional<Calls.Run> found = own.run(stops);
            brokenTrips += found.isEmpty() ? 1 : 0;
            found.ifPresent(run -> {
                long[] starts = daysOf(trip)
                        .asLongStream()
                        .flatMap(day -> feed
                                .starts
                                .getOrDefault(id, Set.of(run.times().get(0)))
                                .stream()
                                .mapToLong(start -> start + day * FeedOptions.Window.DAY))
                        .filter(start -> start >= window.from() && start < window.until())
                        .toArray();
                estimatedTrips += starts.length > 0 && run.estimated() ? 1 : 0;
                for (long start : starts) {
                    requireNonNull(byRoute.get(trip.route()))
                            .computeIfAbsent(
                                    run.stations(),
                                    stations -> new StopPattern(trip.route(), trip.direction(), stations))
                            .add(start, run.times());
                }
            });
        });
        return byRoute.values().stream()
                .filter(own -> !own.isEmpty())
                .map(own -> List.copyOf(own.values()))
                .toList();
    }

    private void report(List<List<StopPattern>> patterns, List<RoundTrip> lines, Network network) {
        Set<StopPattern> used =
                lines.stream().flatMap(line -> line.patterns().stream()).collect(Collectors.toSet());
        Set<Feed.FeedRoute> routes = used.stream().map(own -> own.route).collect(Collectors.toSet());
        Set<Integer> served =
                used.stream().flatMap(own -> own.stations.stream()).collect(Collectors.toSet());
        List<StopPattern> unusual = patterns.stream()
                .flatMap(List::stream)
                .filter(own -> routes.contains(own.route) && !used.contains(own))
                .toList();
        List<String> unserved = unusual.stream()
                .flatMap(own -> own.stations.stream())
                .distinct()
                .filter(station -> !served.contains(station))
                .map(stops::name)
                .toList();
        List<String> idle = feed.routes().stream()
                .filter(route -> !routes.contains(route)
                        && (options.modes().isEmpty() || options.modes().contains(route.mode()))
                        && (options.routes().isEmpty() || options.routes().contains(route.id())))
                .map(Feed.FeedRoute::title)
                .toList();
        long merged = platforms.stream().map(stops::of).filter(served::contains).count();
        long paired = lines.stream()
                .filter(line -> line.patterns().stream()
                                .map(own -> own.route)
                                .distinct()
                                .count()
                        > 1)
                .count();
        note(
                merged - served.size(),
                Words.count(merged, "stop") + " were merged into " + Words.count(served.size(), "station")
                        + ", by parent station or by name and nearness.");
        note(
                paired,
                "For " + Words.count(paired, "line") + ", two of the feed's routes were paired as the two directions.");
        note(
                unusual.size(),
                "Left out: "
                        + Words.count(
                                unusual.stream().mapToLong(StopPattern::trips).sum(), "trip") + " with unusual stops"
                        + (unserved.isEmpty() ? "." : ", which alone serve " + Words.list(unserved, 5) + "."));
        note(idle.size(), "Left out, with no trip in the window: " + Words.list(idle, 6) + ".");
        note(estimatedTrips, "Empty times in " + Words.count(estimatedTrips, "trip") + " were filled in by distance.");
        note(
                brokenTrips,
                "Left out: " + Words.count(brokenTrips, "trip")
                        + " with fewer than two stations, or no first or last time.");
        note(
                strayCalls + feed.strayTrips,
                "Left out: " + Words.count(strayCalls + feed.strayTrips, "row")
                        + " with an unknown route, trip or stop.");
        note(
                network.stations().stream()
                        .filter(station -> station.name().contains("\ufffd"))
                        .count(),
                "Some names are not UTF-8, which a feed must be. Name its code page with --encoding.");
    }

    private void note(long count, String text) {
        if (count > 0) {
            notes.accept(Note.of(text));
        }
    }
}
