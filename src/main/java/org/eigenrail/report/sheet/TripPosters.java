package org.eigenrail.report.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.trips.PublicNames;
import org.eigenrail.network.trips.Trip;
import org.eigenrail.report.Palette;

/** The departures of each station and halt on one day, as the columns of a spreadsheet. */
final class TripPosters {
    private static final Fraction MINUTE = Fraction.of(Unit.MINUTES.millis());
    private static final long DAY = 24 * Unit.HOURS.millis();

    /** A trip at one of its stops. */
    private record Boarding(Trip trip, int stop) {
        long journeyTime() {
            return trip.arrives() - trip.departure(stop);
        }

        /** The stops on the way at which one can get off. */
        List<String> ahead() {
            return IntStream.range(stop + 1, trip.stops() - 1)
                    .filter(laterStop -> trip.call(laterStop).dropOff() != Course.Call.NOT_AT_ALL)
                    .mapToObj(trip::placeName)
                    .toList();
        }
    }

    /** Departures share a column if they have the same line and sign, and end at the same place. On a ring they must also go the same way round. */
    private record Column(String line, String destination, String end, String wayRound) {}

    private TripPosters() {}

    /** {@code all} are the day's trips, of which {@code trips} are wanted. */
    static List<Sheet> of(Network network, List<Trip> all, List<Trip> trips, Order order) {
        Destinations destinations = new Destinations(all);
        Map<String, Map<Column, List<Boarding>>> byPlace = new HashMap<>();
        for (Trip trip : trips) {
            Cancellation.check();
            for (int stop = 0; stop < trip.stops() - 1; stop++) {
                if (trip.call(stop).picksUp() && order.wantsPlace(trip.place(stop)) && !endsAtOnce(trip, stop)) {
                    byPlace.computeIfAbsent(trip.place(stop), place -> new LinkedHashMap<>())
                            .computeIfAbsent(column(trip, stop, destinations), column -> new ArrayList<>())
                            .add(new Boarding(trip, stop));
                }
            }
        }
        return byPlace.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry -> sheet(network, entry.getKey(), entry.getValue(), order))
                .toList();
    }

    /** Whether the trip only draws up to another platform of its last station. */
    private static boolean endsAtOnce(Trip trip, int stop) {
        return stop > 0
                && IntStream.range(stop, trip.stops())
                        .allMatch(laterStop -> trip.place(laterStop).equals(trip.endPlace()));
    }

    private static Column column(Trip trip, int stop, Destinations destinations) {
        return new Column(
                trip.lineName(),
                destinations.at(trip, stop),
                trip.endPlace(),
                trip.place(0).equals(trip.endPlace()) ? trip.place(stop + 1) : "");
    }

    private static Sheet sheet(Network network, String place, Map<Column, List<Boarding>> columns, Order order) {
        List<Sheet.Poster.Service> services = columns.entrySet().stream()
                .sorted(Comparator.comparing(
                                (Map.Entry<Column, List<Boarding>> entry) ->
                                        entry.getValue().get(0).trip(),
                                Trip.BY_LINE)
                        .thenComparing(entry -> Words.fold(
                                entry.getKey().line() + " " + entry.getKey().destination())))
                .map(entry -> service(network, entry.getKey(), entry.getValue(), order.wholeMinutes()))
                .toList();
        boolean crowded = services.stream()
                .allMatch(service -> service.times().size() > 1
                        && IntStream.range(1, service.times().size())
                                .allMatch(i -> Posters.SHORTEST_LISTED.exceeds(service.times()
                                        .get(i)
                                        .minus(service.times().get(i - 1)))));
        Sheet.Poster poster = new Sheet.Poster(services, true, order.fold() && crowded).forReading();
        boolean pastMidnight = services.stream()
                .anyMatch(service ->
                        service.times().get(service.times().size() - 1).floor() >= DAY);
        return new Sheet(
                "Departures from",
                PublicNames.nameOf(network, place),
                null,
                ((pastMidnight ? "The hours after midnight come last." : "") + Posters.keyToSeconds(poster)).strip(),
                List.of(poster));
    }

    private static Sheet.Poster.Service service(
            Network network, Column column, List<Boarding> boardings, boolean wholeMinutes) {
        LongSummaryStatistics journeys = boardings.stream()
                .mapToLong(boarding -> wholeMinutes
                        ? Fraction.of(boarding.journeyTime()).ceilTo(MINUTE).floor()
                        : boarding.journeyTime())
                .summaryStatistics();
        // Only stops that every trip of the column serves are promised.
        List<String> via = new ArrayList<>(boardings.get(0).ahead());
        Set<List<Course.Call>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        boardings.stream()
                .filter(boarding -> seen.add(boarding.trip().course().calls()))
                .forEach(boarding -> via.retainAll(boarding.ahead()));
        Trip first = boardings.get(0).trip();
        return new Sheet.Poster.Service(
                column.line(),
                column.line().isEmpty() ? null : Palette.of(first),
                column.destination(),
                (journeys.getMin() == journeys.getMax() ? "" : network.unit().number(journeys.getMin()) + " to ")
                        + network.unit().words(journeys.getMax())
                        + Posters.via(via),
                boardings.stream()
                        .map(boarding -> Fraction.of(boarding.trip().departure(boarding.stop())))
                        .map(time -> wholeMinutes ? time.floorTo(MINUTE) : time)
                        .sorted()
                        .distinct()
                        .toList());
    }
}
