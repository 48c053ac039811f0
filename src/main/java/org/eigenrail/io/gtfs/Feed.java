package org.eigenrail.io.gtfs;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** What a feed offers, without its stop times: routes, trips and dates. */
public final class Feed {
    private static final int MOST_STARTS = 5000;

    /** A row of routes.txt; {@code color} is {@code #rrggbb}. */
    public record FeedRoute(
            String id,
            String shortName,
            String longName,
            Mode mode,
            @Nullable String color) {
        /** With enough to tell it from its namesakes. */
        public String title() {
            return Stream.of(shortName, longName, shortName.equals(id) ? "" : "(" + id + ")")
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
        }
    }

    record Trip(FeedRoute route, String service, String direction) {}

    final Map<String, Trip> trips = new HashMap<>();

    /** The starts, in seconds, of the trips that frequencies.txt repeats. */
    final Map<String, Set<Integer>> starts = new HashMap<>();

    final ServiceDays days;
    private final Map<String, FeedRoute> routes = new LinkedHashMap<>();
    private final Map<FeedRoute, Map<String, Integer>> headsigns = new HashMap<>();
    int strayTrips;

    Feed(FeedFiles files) throws IOException {
        files.each("routes.txt", List.of("route_id", "route_type"), row -> {
            String color = row.text("route_color").replace("#", "").toLowerCase(Locale.ROOT);
            routes.putIfAbsent(
                    row.text("route_id"),
                    new FeedRoute(
                            row.text("route_id"),
                            Words.oneLine(row.text("route_short_name")),
                            Words.oneLine(row.text("route_long_name")),
                            Mode.ofType(row.number("route_type")),
                            color.matches("[0-9a-f]{6}") && !color.equals("ffffff") ? "#" + color : null));
        });
        Map<Trip, Trip> shared = new HashMap<>();
        files.each("trips.txt", List.of("route_id", "service_id", "trip_id"), row -> {
            FeedRoute route = routes.get(row.text("route_id"));
            if (route == null) {
                strayTrips++;
            } else {
                headsigns
                        .computeIfAbsent(route, own -> new HashMap<>())
                        .merge(row.text("trip_headsign"), 1, Integer::sum);
                trips.put(
                        row.text("trip_id"),
                        shared.computeIfAbsent(
                                new Trip(route, row.text("service_id"), row.text("direction_id")), trip -> trip));
            }
        });
        days = new ServiceDays(files);
        if (files.has("frequencies.txt")) {
            files.each("frequencies.txt", List.of("trip_id", "start_time", "end_time", "headway_secs"), row -> {
                int headway = row.number("headway_secs");
                int end = row.time("end_time");
                if (headway <= 0 || row.time("start_time") < 0 || end < 0) {
                    throw new Refusal(
                            "It needs a start_time, an end_time and a headway_secs above zero. Fill them in.");
                }
                LongStream.iterate(row.time("start_time"), start -> start < end, start -> start + headway)
                        .limit(MOST_STARTS)
                        .forEach(start -> starts.computeIfAbsent(row.text("trip_id"), id -> new TreeSet<>())
                                .add((int) start));
            });
        }
    }

    public List<FeedRoute> routes() {
        return List.copyOf(routes.values());
    }

    /** A route's title, and where it has no long name, its commonest destination. */
    public String describe(FeedRoute route) {
        return route.title()
                + headsigns.getOrDefault(route, Map.of()).entrySet().stream()
                        .filter(sign ->
                                route.longName().isEmpty() && !sign.getKey().isEmpty())
                        .max(Map.Entry.comparingByValue())
                        .map(sign -> " to " + sign.getKey())
                        .orElse("");
    }

    public String validity() {
        return days.validity();
    }

    /** A busy weekday for these modes, or with none for all. */
    public LocalDate usualDate(Set<Mode> modes) {
        return days.busiest(trips.entrySet().stream()
                .filter(trip -> modes.isEmpty()
                        || modes.contains(trip.getValue().route().mode()))
                .collect(Collectors.groupingBy(
                        trip -> trip.getValue().service(),
                        Collectors.summingLong(trip -> Math.max(
                                1, starts.getOrDefault(trip.getKey(), Set.of()).size())))));
    }
}
