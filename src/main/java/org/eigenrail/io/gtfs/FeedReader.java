package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.Note;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Service;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Dates;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.days.TripTimes;

/**
 * Reads a GTFS feed as a periodic network that holds all its trips. The pattern comes from a window of one day. It throws a
 * {@link Refusal} that names the table and the line.
 */
public final class FeedReader {
    private static final long DAY = 1000 * FeedOptions.Window.DAY;
    private static final Fraction HOUR = Fraction.of(Unit.HOURS.millis());

    /** The share of the progress that reading stop_times.txt stands for. */
    private static final double READING = 0.7;

    private final Feed feed;
    private final Stops stops;
    private final Transfers transfers;
    private final StopTimes stopTimes;
    private final FeedOptions options;
    private final LocalDate date;
    private final Map<String, Day> days;
    private final List<String> notes = new ArrayList<>();

    /** Those of the notes that are about the lines, and not about the feed's tables. */
    private final List<String> lineNotes = new ArrayList<>();

    private FeedReader(FeedFiles files, FeedOptions options) throws IOException {
        this.options = options;
        feed = new Feed(files);
        stops = new Stops(files);
        transfers = new Transfers(files, stops);
        checkOptions();
        date = options.date() != null ? options.date() : feed.usualDate(options.modes());
        days = feed.days.kindsOfDay();
        stopTimes = new StopTimes(feed, stops, trip -> hasChosenMode(trip.route()) && days.containsKey(trip.service()));
    }

    /** Whether a folder or a zip is meant as a feed. A zip can be nothing else. */
    @API(status = INTERNAL)
    public static boolean recognises(Path path) throws IOException {
        return !Files.isDirectory(path) || FeedArchive.holdsTables(path);
    }

    /** Fits the trips of a timetable to a pattern, as if they came from a feed. Every stop is on the map, and the days have no dates. */
    @API(status = INTERNAL)
    public static Network read(List<ListedTrip> trips, FeedOptions options, Consumer<Note> notes) throws IOException {
        try (FeedFiles files = new FeedFiles(FeedArchive.of(ListedFeed.tables(trips)), StandardCharsets.UTF_8)) {
            FeedReader reader = new FeedReader(
                    files, new FeedOptions(options.date(), options.window(), Set.of(), options.routes(), true));
            files.each("stop_times.txt", List.of(), reader.stopTimes::add);
            Network network = reader.network(share -> {});
            long exceptions = network.singleTrips().stream()
                    .filter(trip -> trip.isException() && trip.change() != SingleTrip.Change.CANCELLED)
                    .count();
            notes.accept(Note.of("It was read as a timetable of " + Words.count(trips.size(), "trip")
                    + ", which all keep their times. "
                    + (exceptions == 0
                            ? "All fit a periodic pattern."
                            : "The periodic pattern fits all but " + exceptions + ".")));
            reader.lineNotes.stream()
                    .map(note -> note.replace("The feed", "The timetable"))
                    .map(Note::of)
                    .forEach(notes);
            return network.toBuilder()
                    .days(network.days().stream()
                            .map(day -> day.withValidity(null, null))
                            .toList())
                    .build();
        }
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
            FeedReader reader = new FeedReader(files, options);
            files.each(
                    "stop_times.txt",
                    List.of("trip_id", "stop_sequence"),
                    share -> progress.accept(READING * share),
                    reader.stopTimes::add);
            Network network = reader.network(progress);
            Stream.of(reader.notes, reader.stopTimes.notes(), files.notes())
                    .flatMap(List::stream)
                    .map(Note::of)
                    .forEach(notes);
            notes.accept(new Note(
                    Note.Kind.NOBODY_WAITS,
                    network.connections().isEmpty()
                            ? "No line waits for another."
                            : "Lines wait for each other only at the timed connections."));
            return network;
        }
    }

    private boolean hasChosenMode(Feed.FeedRoute route) {
        return options.modes().isEmpty() || options.modes().contains(route.mode());
    }

    private void checkOptions() {
        if (!options.modes().isEmpty() && feed.routes().stream().noneMatch(this::hasChosenMode)) {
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
    }

    private Network network(DoubleConsumer progress) {
        transfers.joinStations(stopTimes::neighbours);
        List<FeedTrip> all = stopTimes.trips();
        if (all.isEmpty()) {
            throw stopTimes.whyNone();
        }
        progress.accept((1 + READING) / 2);
        FeedOptions.Window window = requireNonNullElse(options.window(), FeedOptions.Window.MIDDAY);
        List<RoundTrip> lines = lines(all, window);
        if (lines.isEmpty() && options.window() == null) {
            window = FeedOptions.Window.WHOLE_DAY;
            lines = lines(all, window);
        }
        if (lines.isEmpty()) {
            throw new Refusal("No chosen trip runs between two stations on " + date + " within " + window
                    + ". The feed is valid from " + feed.days.validity() + "; choose another date, window or mode.");
        }
        Set<String> routes = Stream.concat(
                        options.routes().stream(),
                        lines.stream().flatMap(RoundTrip::routes).map(Feed.FeedRoute::id))
                .collect(Collectors.toSet());
        List<FeedTrip> trips = all.stream()
                .filter(trip -> options.routes().isEmpty()
                        || routes.contains(trip.itinerary().route.id()))
                .toList();
        List<FeedTrip> ofTheDay = trips.stream().filter(trip -> runs(trip, 0)).toList();
        MapStations stations = new MapStations(lines, stops, options.allStops(), transfers.stationsWithTimedOnes());
        LineNetwork periodic =
                new LineNetwork(lines, feed, stops, stations, new ObservedTurningTimes(ofTheDay), hoursOf(ofTheDay));
        Map<Integer, Long> changeovers = transfers.changeovers();
        Network pattern = periodic.parts()
                .stations(stations.stations(station -> changeovers.getOrDefault(station, 0L)))
                .connections(transfers.connections(periodic.legs, feed))
                .days(kindsOfDay(trips, ofTheDay))
                .publication(publication(trips, lines, stations))
                .build();
        DayFitting fitting = new DayFitting(pattern, periodic.rhythms);
        Network network = fitting.fit(trips);
        notePattern(trips, window, fitting);
        lineNotes.addAll(periodic.notes());
        notes.addAll(lineNotes);
        transfers.note(network.connections().size()).ifPresent(notes::add);
        noteTheRest(lines, network);
        return network;
    }

    /** Whether a trip runs on the day that lies so many days after the date. */
    private boolean runs(FeedTrip trip, int later) {
        return feed.days.runs(trip.row().service(), date.plusDays(later));
    }

    /** When a trip starts within the window, by the date's clock. Yesterday's may start after 24:00, and the window may end tomorrow. */
    private LongStream startsWithin(FeedTrip trip, FeedOptions.Window window) {
        return IntStream.rangeClosed(-1, 1)
                .filter(later -> trip.leaves() + later * DAY >= 1000 * window.from()
                        && trip.leaves() + later * DAY < 1000 * window.until()
                        && runs(trip, later))
                .mapToLong(later -> trip.leaves() + later * DAY);
    }

    /** The lines of the chosen routes, and of the routes that are their ways back. */
    private List<RoundTrip> lines(List<FeedTrip> trips, FeedOptions.Window window) {
        Map<Feed.FeedRoute, Map<List<Integer>, StopPattern>> byRoute = new LinkedHashMap<>();
        feed.routes().forEach(route -> byRoute.put(route, new LinkedHashMap<>()));
        LongSummaryStatistics starts = new LongSummaryStatistics();
        trips.stream()
                .filter(trip -> trip.itinerary().stations.size() > 1)
                .forEach(trip -> startsWithin(trip, window).forEach(start -> {
                    starts.accept(start);
                    requireNonNull(byRoute.get(trip.itinerary().route))
                            .computeIfAbsent(trip.itinerary().stations, stations -> new StopPattern(trip.itinerary()))
                            .trips
                            .putIfAbsent(start, trip.leavingAt(start));
                }));
        List<RoundTrip> lines = RoundTrip.of(
                byRoute.values().stream()
                        .filter(ofRoute -> !ofRoute.isEmpty())
                        .map(ofRoute -> List.copyOf(ofRoute.values()))
                        .toList(),
                1000 * (window.until() - window.from()),
                starts.getMax() - starts.getMin(),
                stops);
        RouteFamilies families = new RouteFamilies(lines, stops);
        Set<Feed.FeedRoute> chosen = feed.routes().stream()
                .filter(route -> options.routes().isEmpty() || options.routes().contains(route.id()))
                .map(families::head)
                .collect(Collectors.toSet());
        return lines.stream()
                .filter(line -> chosen.contains(families.head(line.route())))
                .toList();
    }

    /** The whole hours within which the day's trips start. */
    private static Service hoursOf(List<FeedTrip> trips) {
        LongSummaryStatistics starts =
                trips.stream().mapToLong(FeedTrip::leaves).summaryStatistics();
        return trips.isEmpty()
                ? Service.DEFAULT
                : Service.DEFAULT.withHours(
                        Fraction.of(starts.getMin()).floorTo(HOUR).floor(),
                        Math.min(
                                Limits.LONGEST - 1000,
                                Fraction.of(starts.getMax() + 1).ceilTo(HOUR).floor()));
    }

    /** The services that have trips, the date's busiest first. Those with one name are told apart by their ids. */
    private List<Day> kindsOfDay(List<FeedTrip> trips, List<FeedTrip> ofTheDay) {
        Set<String> used = trips.stream().map(trip -> trip.row().service()).collect(Collectors.toSet());
        Map<String, Long> counts = ofTheDay.stream()
                .collect(Collectors.groupingBy(trip -> trip.row().service(), Collectors.counting()));
        List<Day> kept = days.values().stream()
                .filter(day -> used.contains(day.id()))
                .sorted(Comparator.comparingLong(day -> -counts.getOrDefault(day.id(), 0L)))
                .toList();
        Map<String, Long> namesakes = kept.stream().collect(Collectors.groupingBy(Day::name, Collectors.counting()));
        return kept.stream()
                .map(day -> namesakes.getOrDefault(day.name(), 0L) > 1
                        ? day.withName(day.name() + " (" + Words.oneLine(day.id()) + ")")
                        : day)
                .toList();
    }

    private Publication publication(List<FeedTrip> trips, List<RoundTrip> lines, MapStations stations) {
        Map<Itinerary, TripTimes> usualTimes = new HashMap<>();
        lines.stream()
                .flatMap(line -> line.directions().stream())
                .map(Rhythm::typical)
                .forEach(trip -> usualTimes.putIfAbsent(trip.itinerary(), trip.times()));
        List<Itinerary> itineraries =
                trips.stream().map(FeedTrip::itinerary).distinct().toList();
        BitSet served = new BitSet();
        itineraries.forEach(
                itinerary -> IntStream.range(0, itinerary.course.calls().size())
                        .forEach(call -> served.set(stops.number(itinerary.stop(call)))));
        List<Publication.FeedStop> kept = stops.kept(served, stations::id, stations::has);
        Set<String> routes =
                itineraries.stream().map(itinerary -> itinerary.route.id()).collect(Collectors.toSet());
        List<Publication.FeedRoute> feedRoutes = feed.keptRoutes.values().stream()
                .filter(route -> routes.contains(route.id()))
                .toList();
        return Publication.of(
                feed.agencies.values().stream()
                        .filter(agency -> feedRoutes.stream()
                                .anyMatch(route -> agency.id().equals(route.agency())))
                        .toList(),
                feedRoutes,
                kept,
                itineraries.stream()
                        .map(itinerary -> itinerary.course.withUsualTimes(usualTimes.get(itinerary)))
                        .toList(),
                transfers.among(kept.stream().map(Publication.FeedStop::id).collect(Collectors.toSet())));
    }

    private void notePattern(List<FeedTrip> trips, FeedOptions.Window window, DayFitting fitting) {
        List<FeedTrip> within = trips.stream()
                .filter(trip -> startsWithin(trip, window).findAny().isPresent())
                .toList();
        long periodic = within.stream().filter(fitting::isPeriodic).count();
        notes.add("The pattern is that of " + Dates.describe(date) + ", " + window + ". Of the "
                + Words.count(within.size(), "trip") + " that start then, "
                + Words.percent(Fraction.of(periodic, within.size())) + " are periodic. All "
                + Words.count(trips.size(), "trip") + " of the feed's calendar keep their times, "
                + String.format(
                        Locale.ROOT,
                        "%,d",
                        trips.stream().filter(trip -> !fitting.isPeriodic(trip)).count()) + " of them as exceptions.");
    }

    private void noteTheRest(List<RoundTrip> lines, Network network) {
        Collection<Publication.FeedStop> kept = network.publication().stops().values();
        long places =
                kept.stream().map(Publication.FeedStop::station).distinct().count();
        note(
                kept.size() - places,
                Words.count(kept.size(), "stop") + " were merged into " + Words.count(places, "station")
                        + ", by parent station, by name and nearness, or by a transfer.");
        long paired = lines.stream().filter(line -> line.routes().count() > 1).count();
        note(
                paired,
                "For " + Words.count(paired, "line") + ", two of the feed's routes were paired as the two directions.");
        Set<Feed.FeedRoute> onTheMap = lines.stream().flatMap(RoundTrip::routes).collect(Collectors.toSet());
        List<String> idle = feed.routes().stream()
                .filter(route -> !onTheMap.contains(route)
                        && network.publication().feedRoutes().containsKey(route.id()))
                .map(Feed.FeedRoute::title)
                .toList();
        note(
                idle.size(),
                "With no trip in the window, and so only among the trips and not on the map: " + Words.list(idle, 6)
                        + ".");
        long undated = feed.trips.values().stream()
                .filter(trip -> !days.containsKey(trip.service()))
                .count();
        note(undated, "Left out: " + Words.count(undated, "trip") + " whose service_id the calendar gives no date.");
        note(
                kept.stream().filter(stop -> stop.name().contains("\ufffd")).count(),
                "Some names are not UTF-8, which a feed must be. Name its code page with --encoding.");
    }

    private void note(long count, String text) {
        if (count > 0) {
            notes.add(text);
        }
    }
}
