package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.Service;
import org.eigenrail.network.Unit;
import org.eigenrail.network.days.Band;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.edits.DayEdits;
import org.eigenrail.network.trips.CallPattern;
import org.eigenrail.network.trips.Trip;
import org.eigenrail.network.trips.TripPattern;
import org.eigenrail.network.trips.Way;

/**
 * Puts every trip of a feed into a periodic network. A trip that fits the pattern becomes one of its runs, and any
 * other becomes an exception. The exceptions are found by comparing the pattern's trips with the feed's, so the result
 * is exact even if the pattern fits badly.
 */
final class DayFitting {
    /** The share of its stations that a trip must have in common with a direction, to take the place of one of its runs. */
    private static final double ALIKE = 0.5;

    private static final long FARTHEST_MOVE = 30 * Unit.MINUTES.millis();

    /** A direction that a trip may belong to, with the first station that they share, as a visit of each. */
    private record Candidate(Way way, Rhythm rhythm, double agreement, int visit, int visitOfWay) {
        /** When a run would have to start, to be at that station together with the trip. */
        long startFor(FeedTrip trip) {
            return trip.departure(visit) - rhythm.typical().leavingAt(0).departure(visitOfWay);
        }
    }

    /** A trip, the direction that it belongs to, and when it would start there. */
    private record Placed(FeedTrip trip, Way way, long start, boolean isAlike) {
        long run() {
            return Math.max(way.runNearest(start, 0), way.firstRunFrom(Fraction.ZERO, 0));
        }

        long distance() {
            return Math.abs(start - way.printedDeparture(run(), 0));
        }
    }

    private final Network periodic;
    private final Map<String, Rhythm> rhythms;
    private final Map<Feed.FeedRoute, List<Way>> waysOfRoute;
    private final Map<Itinerary, List<Candidate>> candidates = new HashMap<>();
    private final List<SingleTrip> singles = new ArrayList<>();
    private final Set<FeedTrip> periodicTrips = Collections.newSetFromMap(new IdentityHashMap<>());

    /** {@code rhythms} has each direction by the id of its first route. */
    DayFitting(Network periodic, Map<String, Rhythm> rhythms) {
        this.periodic = periodic;
        this.rhythms = rhythms;
        waysOfRoute = pattern(periodic).ways().stream()
                .collect(Collectors.groupingBy(way -> rhythmOf(way).pattern().route));
    }

    private static TripPattern pattern(Network network) {
        Service service = network.service();
        return new TripPattern(
                network,
                requireNonNull(service.period()),
                route -> requireNonNull(
                        service.planned().get(network.routes().get(route).id())));
    }

    private Rhythm rhythmOf(Way way) {
        return requireNonNull(rhythms.get(way.firstRoute().id()));
    }

    /** The network with its lines' hours and its single trips. */
    Network fit(List<FeedTrip> trips) {
        Map<String, List<Placed>> byDay = new LinkedHashMap<>();
        periodic.days().forEach(day -> byDay.put(day.id(), new ArrayList<>()));
        for (FeedTrip trip : trips) {
            place(trip)
                    .ifPresentOrElse(
                            requireNonNull(byDay.get(trip.row().service()))::add,
                            () -> singles.add(named(SingleTrip.of(trip.row().service(), null, trip.leaves()), trip)
                                    .withChange(SingleTrip.Change.ADDED, trip.leaves())
                                    .withCourse(trip.itinerary().course.id(), trip.times())));
        }
        Network withHours = withHours(byDay);
        TripPattern pattern = pattern(withHours);
        byDay.forEach((day, placed) -> compare(day, placed, pattern));
        return DayEdits.withSingleTrips(withHours, singles);
    }

    /** Whether a trip turned out to be a run of the pattern. */
    boolean isPeriodic(FeedTrip trip) {
        return periodicTrips.contains(trip);
    }

    private Optional<Placed> place(FeedTrip trip) {
        return candidates.computeIfAbsent(trip.itinerary(), this::likeliest).stream()
                .map(candidate ->
                        new Placed(trip, candidate.way(), candidate.startFor(trip), candidate.agreement() >= ALIKE))
                .min(Comparator.comparingLong(Placed::distance));
    }

    /** The directions of its route that agree best with it. There are several where a pattern has several rhythms. */
    private List<Candidate> likeliest(Itinerary itinerary) {
        List<Candidate> all = waysOfRoute.getOrDefault(itinerary.route, List.of()).stream()
                .map(way -> {
                    List<Integer> stations = rhythmOf(way).pattern().stations;
                    int shared = IntStream.range(0, itinerary.stations.size())
                            .filter(visit -> stations.contains(itinerary.stations.get(visit)))
                            .findFirst()
                            .orElse(0);
                    return new Candidate(
                            way,
                            rhythmOf(way),
                            StopPattern.agreement(itinerary.stations, stations),
                            shared,
                            Math.max(0, stations.indexOf(itinerary.stations.get(shared))));
                })
                .toList();
        double best = all.stream().mapToDouble(Candidate::agreement).max().orElse(0);
        return all.stream().filter(candidate -> candidate.agreement() >= best).toList();
    }

    private Network withHours(Map<String, List<Placed>> byDay) {
        Map<Integer, List<Band>> bands = new HashMap<>();
        byDay.forEach((day, placed) -> {
            Cancellation.check();
            Map<Integer, Map<Way, NavigableSet<Long>>> runsByLine = new HashMap<>();
            placed.stream()
                    .filter(Placed::isAlike)
                    .forEach(placedTrip -> runsByLine
                            .computeIfAbsent(placedTrip.way().line(), line -> new LinkedHashMap<>())
                            .computeIfAbsent(placedTrip.way(), way -> new TreeSet<>())
                            .add(placedTrip.run()));
            runsByLine.forEach((line, runs) ->
                    bands.computeIfAbsent(line, any -> new ArrayList<>()).addAll(FittedHours.of(day, runs)));
        });
        return periodic.toBuilder()
                .lines(IntStream.range(0, periodic.lines().size())
                        .mapToObj(line ->
                                periodic.lines().get(line).withHours(Band.merged(bands.getOrDefault(line, List.of()))))
                        .toList())
                .build();
    }

    /** Gives each run of a day's pattern the trip that is most like it. Other trips are added, and other runs cancelled. */
    private void compare(String day, List<Placed> placed, TripPattern pattern) {
        Map<String, NavigableMap<Long, Trip>> runs = new LinkedHashMap<>();
        pattern.running(List.of(day))
                .forEach(run -> runs.computeIfAbsent(
                                requireNonNull(run.way()).firstRoute().id(), route -> new TreeMap<>())
                        .put(run.leaves(), run));
        Set<Trip> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        List<SingleTrip> ofDay = new ArrayList<>();
        for (Placed placedTrip : placed.stream()
                .sorted(Comparator.comparingLong(Placed::distance).thenComparing(one -> !callsAsUsual(one)))
                .toList()) {
            String route = placedTrip.way().firstRoute().id();
            FeedTrip trip = placedTrip.trip();
            Optional<Trip> run = nearest(runs.getOrDefault(route, new TreeMap<>()), placedTrip)
                    .filter(taken::add);
            boolean asUsual = callsAsUsual(placedTrip);
            SingleTrip single = named(
                    SingleTrip.of(
                            day,
                            route,
                            run.map(Trip::leaves)
                                    .orElseGet(() -> placedTrip.way().printedDeparture(placedTrip.run(), 0))),
                    trip);
            if (run.isPresent() && asUsual && single.run() == trip.leaves()) {
                periodicTrips.add(trip);
                ofDay.add(single);
            } else {
                SingleTrip changed = single.withChange(
                        run.isPresent() ? SingleTrip.Change.MOVED : SingleTrip.Change.ADDED, trip.leaves());
                ofDay.add(
                        asUsual
                                ? changed
                                : changed.withCourse(trip.itinerary().course.id(), trip.times()));
            }
        }
        runs.forEach((route, runsOfRoute) -> runsOfRoute.values().stream()
                .filter(run -> !taken.contains(run))
                .forEach(run -> ofDay.add(SingleTrip.of(day, route, run.leaves())
                        .withChange(SingleTrip.Change.CANCELLED, run.leaves()))));
        ofDay.sort(Comparator.comparingInt((SingleTrip single) -> periodic.routeIndex(requireNonNull(single.route())))
                .thenComparingLong(SingleTrip::leaves));
        singles.addAll(ofDay);
    }

    private static Optional<Trip> nearest(NavigableMap<Long, Trip> runs, Placed placed) {
        return Stream.of(runs.floorEntry(placed.start()), runs.ceilingEntry(placed.start()))
                .filter(run -> run != null
                        && placed.isAlike()
                        && Math.abs(run.getKey() - placed.start())
                                <= Math.max(
                                        FARTHEST_MOVE, placed.way().interval().floor() / 2))
                .min(Comparator.comparingLong(run -> Math.abs(run.getKey() - placed.start())))
                .map(Map.Entry::getValue);
    }

    /** Whether it has just the stops, sign and running times that its direction gives a run. */
    private static boolean callsAsUsual(Placed placed) {
        CallPattern usual = placed.way().calling(0);
        Course course = placed.trip().itinerary().course;
        return usual.course().id().equals(course.id())
                && usual.times().equals(placed.trip().times())
                && usual.course().calls().equals(course.calls());
    }

    private static SingleTrip named(SingleTrip single, FeedTrip trip) {
        return single.withNames(trip.id(), trip.row().number());
    }
}
