package org.eigenrail.report.sheet;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.analysis.timetable.VehicleRun;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.trips.DayGroup;
import org.eigenrail.network.trips.PublicNames;
import org.eigenrail.network.trips.Trip;
import org.eigenrail.report.Badge;
import org.eigenrail.report.Palette;

/** A trip as passengers see it, whether it comes from a kind of day or from the periodic pattern. Times are milliseconds from midnight. */
@API(status = INTERNAL)
public record PublicTrip(LineName line, int lineIndex, List<Call> calls) {
    /** Branches that share a name and a colour are one line to passengers. Routes on no line have an empty name. */
    @API(status = INTERNAL)
    public record LineName(String name, Color color) {
        public Badge badge() {
            return Badge.of(name, color);
        }
    }

    /** {@code place} is the id of a station or the name of a halt. {@code destination} is what the trip's sign says there. */
    @API(status = INTERNAL)
    public record Call(
            String place, long arrival, long departure, boolean picksUp, boolean setsDown, String destination) {}

    /** The trips of one day. In a network without days, every route runs from the start of service to its end. */
    public static List<PublicTrip> on(Timetable timetable, DayGroup day, Predicate<Direction> wanted) {
        Network network = timetable.network();
        if (network.runsWholeTrips()) {
            List<Trip> trips = timetable.trips().running(day.days());
            Destinations destinations = new Destinations(trips);
            return trips.stream().map(trip -> of(trip, destinations)).toList();
        }
        return Direction.all(network).stream()
                .filter(direction -> !direction.isEmptyRun(network) && wanted.test(direction))
                .flatMap(direction -> direction.runs(timetable).stream().map(run -> of(network, direction, run)))
                .filter(trip -> trip.calls().size() > 1)
                .toList();
    }

    private static PublicTrip of(Trip trip, Destinations destinations) {
        Cancellation.check();
        String usual = destinations.of(trip);
        List<Call> calls = IntStream.range(0, trip.stops())
                .mapToObj(stop -> new Call(
                        trip.place(stop),
                        trip.arrival(stop),
                        trip.departure(stop),
                        trip.call(stop).picksUp(),
                        trip.call(stop).dropOff() != Course.Call.NOT_AT_ALL,
                        trip.call(stop).sign() == null ? usual : destinations.at(trip, stop)))
                .toList();
        return new PublicTrip(new LineName(trip.lineName(), Palette.of(trip)), trip.lineIndex(), calls);
    }

    static LineName lineOf(Network network, int line) {
        return line < 0
                ? new LineName("", Palette.LIGHT.track())
                : new LineName(Words.oneLine(network.lines().get(line).name()), Palette.of(network, line));
    }

    private static PublicTrip of(Network network, Direction direction, VehicleRun run) {
        Cancellation.check();
        List<Integer> stops = direction.stops(network);
        List<Integer> made = IntStream.range(0, stops.size())
                .filter(stop -> direction.callsAt(network, stop)
                        && (run.departure(stop).isPresent() || run.arrival(stop).isPresent()))
                .boxed()
                .toList();
        IntFunction<String> place =
                stop -> network.stations().get(stops.get(stop)).id();
        int last = made.isEmpty() ? 0 : made.get(made.size() - 1);
        String destination = last == stops.size() - 1
                ? PublicNames.of(network, direction.routes())
                : PublicNames.nameOf(network, place.apply(last));
        List<Call> calls = made.stream()
                .map(stop -> new Call(
                        place.apply(stop),
                        run.arrival(stop)
                                .or(() -> run.departure(stop))
                                .orElseThrow()
                                .floor(),
                        run.departure(stop)
                                .or(() -> run.arrival(stop))
                                .orElseThrow()
                                .floor(),
                        true,
                        true,
                        destination))
                .toList();
        return new PublicTrip(lineOf(network, direction.line()), direction.line(), calls);
    }

    /** The later calls at which one can get off. */
    List<Call> after(int stop) {
        List<Call> later = new ArrayList<>();
        for (Call call : calls.subList(stop + 1, calls.size())) {
            // A trip may call at two platforms of one station.
            String before = later.isEmpty()
                    ? calls.get(stop).place()
                    : later.get(later.size() - 1).place();
            if (call.setsDown() && (!call.place().equals(before) || calls.size() == 2)) {
                later.add(call);
            }
        }
        return later;
    }

    /** Whether a passenger can board at a call, and go somewhere. */
    public boolean canBeBoardedAt(int stop) {
        return calls.get(stop).picksUp()
                && calls.subList(stop + 1, calls.size()).stream()
                        .anyMatch(call -> call.setsDown()
                                && (stop == 0
                                        || !call.place().equals(calls.get(stop).place())));
    }
}
