package org.eigenrail.network.trips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.timing.Termini;
import org.jspecify.annotations.Nullable;

/** A periodic timetable as the runs of each direction. It gives the trips of any day. */
@API(status = INTERNAL)
public final class TripPattern {
    private record Run(Way way, long number) {}

    private final Network network;
    private final List<List<Way>> waysByLine = new ArrayList<>();
    private final Map<Integer, Way> wayOfRoute = new HashMap<>();
    private final Map<String, List<SingleTrip>> singlesByDay;
    private volatile @Nullable List<WayConnection> meetings;

    /** {@code offset} gives each route's offset from the start of service. */
    public TripPattern(Network network, Fraction period, IntFunction<Fraction> offset) {
        this.network = network;
        for (int line = 0; line < network.lines().size(); line++) {
            int lineIndex = line;
            waysByLine.add(Termini.trips(network, line).stream()
                    .map(routes -> new Way(network, lineIndex, routes, period, offset))
                    .toList());
        }
        IntStream.range(0, network.routes().size())
                .filter(route -> network.lineIndexOf(route) < 0)
                .forEach(route -> waysByLine.add(List.of(new Way(network, -1, List.of(route), period, offset))));
        waysByLine.removeIf(List::isEmpty);
        waysByLine.forEach(ways -> ways.forEach(way -> way.routes().forEach(route -> wayOfRoute.put(route, way))));
        singlesByDay = network.singleTrips().stream().collect(Collectors.groupingBy(SingleTrip::day));
    }

    public Network network() {
        return network;
    }

    /** Each line's directions in running order, and then each route on no line by itself. */
    List<List<Way>> waysByLine() {
        return waysByLine;
    }

    /** The ways that carry passengers. */
    public List<Way> ways() {
        return waysByLine.stream()
                .flatMap(List::stream)
                .filter(way -> !way.end().empty())
                .toList();
    }

    public Way wayOf(int route) {
        return requireNonNull(wayOfRoute.get(route));
    }

    /** All the directions of a way's line. */
    public List<Way> waysOfLine(Way way) {
        return way.line() < 0
                ? List.of(way)
                : Termini.trips(network, way.line()).stream()
                        .map(routes -> wayOf(routes.get(0)))
                        .toList();
    }

    public List<WayConnection> meetings() {
        List<WayConnection> known = meetings;
        if (known == null) {
            known = WayConnection.all(this);
            meetings = known;
        }
        return known;
    }

    /** The trips that run when some kinds of day all apply, by first departure. */
    public List<Trip> running(List<String> days) {
        return withCancelled(days).stream().filter(Trip::runs).toList();
    }

    /** The same with the cancelled ones. A run that several of the days make is listed once, as the one that changes it has it. */
    public List<Trip> withCancelled(List<String> days) {
        List<Trip> trips = new ArrayList<>();
        days.forEach(day -> trips.addAll(ofDay(day)));
        if (days.size() > 1) {
            Set<Run> made = trips.stream()
                    .filter(trip -> trip.single() != null
                            && trip.single().id() == null
                            && trip.change() != SingleTrip.Change.ADDED)
                    .map(trip -> new Run(requireNonNull(trip.way()), trip.run()))
                    .collect(Collectors.toCollection(HashSet::new));
            List<Trip> once = trips.stream()
                    .filter(trip -> trip.single() != null || made.add(new Run(requireNonNull(trip.way()), trip.run())))
                    .toList();
            trips.clear();
            trips.addAll(once);
        }
        trips.sort(Comparator.comparingLong(Trip::leaves));
        return trips;
    }

    private List<Trip> ofDay(String day) {
        List<Trip> trips = new ArrayList<>();
        Map<Run, Trip> changed = new HashMap<>();
        for (SingleTrip single : singlesByDay.getOrDefault(day, List.of())) {
            Trip trip = trip(single);
            if (single.change() == SingleTrip.Change.ADDED) {
                trips.add(trip);
            } else {
                // When a line runs less often than before, several single trips may be tied to the same run. The
                // nearest in time keeps it.
                changed.merge(
                        new Run(requireNonNull(trip.way()), trip.run()),
                        trip,
                        (one, other) -> Math.abs(drift(other)) < Math.abs(drift(one)) ? other : one);
            }
        }
        BandRunChooser thinning = new BandRunChooser(this, day);
        List<Trip> regular = new ArrayList<>();
        for (Way way : ways()) {
            Cancellation.check();
            thinning.runs(way)
                    .forEach(run -> regular.add(
                            requireNonNullElseGet(changed.get(new Run(way, run)), () -> regular(day, way, run))));
        }
        regular.addAll(trips);
        return regular;
    }

    /** A run as the pattern has it. */
    public Trip regular(String day, Way way, long run) {
        return new Trip(network, day, way, run, null, way.printedDeparture(run, 0), way.calling(run));
    }

    private Trip trip(SingleTrip single) {
        CallPattern calling = single.course() == null
                ? null
                : new CallPattern(
                        requireNonNull(network.publication().courses().get(single.course())),
                        requireNonNull(single.times()));
        if (single.route() == null) {
            return new Trip(network, single.day(), null, 0, single, single.leaves(), requireNonNull(calling));
        }
        int route = network.routeIndex(single.route());
        Way way = wayOf(route);
        int leg = way.routes().indexOf(route);
        long run = way.runNearest(single.run(), leg);
        boolean hasOwnStart = single.change() == SingleTrip.Change.MOVED || single.change() == SingleTrip.Change.ADDED;
        // A trip with stops of its own keeps its distance from the route that it is tied to, and any other from its
        // line's start.
        long leaves = hasOwnStart
                ? way.printedDeparture(run, calling == null ? 0 : leg) + single.leaves() - single.run()
                : way.printedDeparture(run, 0);
        return new Trip(
                network,
                single.day(),
                way,
                run,
                single,
                Math.max(0, leaves),
                calling != null && hasOwnStart ? calling : way.calling(run));
    }

    /** How far the run that a trip is tied to has moved since. */
    private static long drift(Trip trip) {
        return requireNonNull(trip.way()).printedDeparture(trip.run(), 0)
                - requireNonNull(trip.single()).run();
    }
}
