package org.eigenrail.io.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.Note;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Service;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;

/** Makes a network of round trips: cut down to the stations that matter, with vehicles for the commonest headway. */
final class LineNetwork {
    private static final long LONE_TRIP_PERIOD = 3600;
    private static final int MOST_NAMED = 6;

    private final List<RoundTrip> trips;
    private final Stops stops;
    private final Map<Integer, Station> stations = new LinkedHashMap<>();
    private final Set<String> stationIds = new HashSet<>();
    private final Map<String, Route> routes = new LinkedHashMap<>();
    private final Map<String, RoundTrip> byName = new LinkedHashMap<>();

    /** In seconds. */
    private final long period;

    LineNetwork(List<RoundTrip> trips, Stops stops) {
        this.trips = trips;
        this.stops = stops;
        Map<Long, Long> linesAt = trips.stream()
                .flatMap(trip -> trip.headway().stream())
                .collect(Collectors.groupingBy(own -> own, TreeMap::new, Collectors.counting()));
        period = linesAt.isEmpty()
                ? LONE_TRIP_PERIOD
                : Collections.max(linesAt.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        Map<String, Long> shortNames = trips.stream()
                .collect(Collectors.groupingBy(trip -> trip.route().shortName(), Collectors.counting()));
        for (RoundTrip trip : trips) {
            String name = trip.route().shortName();
            if (name.isBlank() || shortNames.getOrDefault(name, 0L) > 1) {
                int far = trip.turn() > 0 ? trip.turn() : trip.stations().size() / 2;
                name = trip.route().longName().isBlank()
                        ? stops.name(trip.stations().get(0)) + " – "
                                + stops.name(trip.stations().get(far))
                        : (name + " " + trip.route().longName()).strip();
            }
            byName.put(fresh(name, byName.keySet()), trip);
        }
    }

    private static String fresh(String name, Set<String> taken) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? name : name + " (" + n + ")")
                .filter(own -> !taken.contains(own))
                .findFirst()
                .orElseThrow();
    }

    Network build(boolean allStops, Consumer<Note> notes) {
        Set<Integer> all =
                trips.stream().flatMap(trip -> trip.stations().stream()).collect(Collectors.toSet());
        Set<Integer> kept = allStops ? all : important();
        List<Line> lines = byName.entrySet().stream()
                .map(own -> line(own.getKey(), own.getValue(), kept))
                .toList();
        notes.accept(Note.of(Words.count(lines.size(), "line") + " over " + Words.count(all.size(), "station")
                + (kept.size() == all.size()
                        ? "."
                        : ", cut down to " + kept.size() + " terminals, branches and interchanges.")
                + " Travel times are medians, and include the stops."));
        List<String> others = byName.entrySet().stream()
                .filter(own -> !own.getValue().headway().equals(Optional.of(period)))
                .map(own -> own.getKey()
                        + own.getValue()
                                .headway()
                                .map(seconds -> " (" + Unit.MINUTES.words(1000 * seconds) + ")")
                                .orElse(" (one trip)"))
                .toList();
        notes.accept(Note.of("The period is the commonest headway, " + Unit.MINUTES.words(1000 * period)
                + ". Each line has the fewest vehicles that can run it, with no time to turn."
                + (others.isEmpty() ? "" : " These really run at another headway: " + Words.list(others, 40) + ".")));
        List<String> assumed = byName.entrySet().stream()
                .filter(own -> !own.getValue().assumption().isEmpty())
                .map(own -> own.getKey() + ": " + own.getValue().assumption())
                .toList();
        if (!assumed.isEmpty()) {
            notes.accept(Note.of("Assumed for "
                    + String.join("; ", assumed.subList(0, Math.min(MOST_NAMED, assumed.size())))
                    + (assumed.size() > MOST_NAMED
                            ? "; and the like for " + (assumed.size() - MOST_NAMED) + " more lines."
                            : ".")));
        }
        notes.accept(new Note(Note.Kind.NOBODY_WAITS, "No line waits for another."));
        return Network.EMPTY.toBuilder()
                .stations(List.copyOf(stations.values()))
                .routes(List.copyOf(routes.values()))
                .lines(lines)
                .service(Service.DEFAULT.withPeriod(Fraction.of(1000 * period)))
                .build();
    }

    /** Where a line ends, and where other than two tracks meet. A ring keeps three stations at least. */
    private Set<Integer> important() {
        Map<Integer, Set<Integer>> neighbours = new HashMap<>();
        Set<Integer> kept = new HashSet<>();
        for (RoundTrip trip : trips) {
            List<Integer> own = trip.stations();
            trip.patterns().forEach(pattern -> kept.addAll(List.of(pattern.first(), pattern.last())));
            for (int i = 1; i < own.size(); i++) {
                neighbours
                        .computeIfAbsent(own.get(i), station -> new HashSet<>())
                        .add(own.get(i - 1));
                neighbours
                        .computeIfAbsent(own.get(i - 1), station -> new HashSet<>())
                        .add(own.get(i));
                if (i > 1 && own.get(i).equals(own.get(i - 2))) {
                    kept.add(own.get(i - 1));
                }
            }
        }
        neighbours.forEach((station, others) -> {
            if (others.size() != 2) {
                kept.add(station);
            }
        });
        for (RoundTrip trip : trips) {
            List<Integer> own = trip.stations();
            int last = 0;
            for (int i = 1; i < own.size(); i++) {
                if (kept.contains(own.get(i))) {
                    if (own.get(i).equals(own.get(last))) {
                        kept.addAll(List.of(own.get(last + (i - last + 1) / 3), own.get(last + 2 * (i - last) / 3)));
                    }
                    last = i;
                }
            }
        }
        return kept;
    }

    /** The vehicles are spaced a period apart along the round trip. */
    private Line line(String name, RoundTrip trip, Set<Integer> kept) {
        List<String> ids = new ArrayList<>();
        int last = 0;
        for (int i = 1; i < trip.stations().size(); i++) {
            if (kept.contains(trip.stations().get(i))) {
                String from = station(trip.stations().get(last));
                String to = station(trip.stations().get(i));
                long left = trip.times().get(last);
                long arrived = trip.times().get(i);
                long vehicles = vehiclesUpTo(arrived) - (last == 0 ? 0 : vehiclesUpTo(left));
                Route route = Route.of(
                        RouteEdits.freshId(from, to, routes::containsKey), from, to, 1000 * (arrived - left), (int)
                                vehicles);
                routes.put(route.id(), route);
                ids.add(route.id());
                last = i;
            }
        }
        return new Line(name, name, trip.route().color(), ids);
    }

    private long vehiclesUpTo(long seconds) {
        return Math.max(1, (seconds + period - 1) / period);
    }

    private String station(int index) {
        return stations.computeIfAbsent(index, own -> {
                    String id = fresh(stops.name(own), stationIds);
                    stationIds.add(id);
                    return Station.of(id).withLocation(stops.location(own)).withWaits(Waits.LISTED);
                })
                .id();
    }
}
