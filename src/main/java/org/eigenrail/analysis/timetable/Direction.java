package org.eigenrail.analysis.timetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.timing.Termini;

/**
 * The stretch of a line from one terminus to the next.
 *
 * @param routes indexes, in running order
 */
public record Direction(int line, List<Integer> routes) {
    /** Cuts a line at its termini. A ring is one direction. */
    public static List<Direction> of(Network network, int line) {
        return Termini.trips(network, line).stream()
                .map(routes -> new Direction(line, routes))
                .toList();
    }

    /** The directions of all lines, and then each route on no line as a direction of line -1. */
    public static List<Direction> all(Network network) {
        return Stream.concat(
                        IntStream.range(0, network.lines().size()).boxed().flatMap(line -> of(network, line).stream()),
                        IntStream.range(0, network.routes().size())
                                .filter(route -> network.lineIndexOf(route) < 0)
                                .mapToObj(route -> new Direction(-1, List.of(route))))
                .toList();
    }

    /** Whether it only brings the vehicle back, and carries no passengers. */
    public boolean isEmptyRun(Network network) {
        return network.routes().get(routes.get(routes.size() - 1)).stop().empty();
    }

    /** Whether passengers can get on or off at a stop, counted from the first. */
    public boolean callsAt(Network network, int stop) {
        return stop == 0
                || stop == routes.size()
                || !network.routes().get(routes.get(stop - 1)).stop().nonstop();
    }

    /** The indexes of the stations, from the first to the last. */
    public List<Integer> stops(Network network) {
        return Stream.concat(
                        Stream.of(network.origin(routes.get(0))),
                        routes.stream().map(network::destination))
                .toList();
    }

    /** How many rounds after the first leg a vehicle runs each leg. */
    private List<Long> roundsLater(Network network) {
        List<Long> later = new ArrayList<>(List.of(0L));
        routes.forEach(route -> later.add(
                later.get(later.size() - 1) + network.routes().get(route).vehicles()));
        return later;
    }

    /** The run that leaves the first stop at or after a clock time. */
    public VehicleRun runAt(Timetable timetable, Fraction clock) {
        List<Long> later = roundsLater(timetable.network());
        long round = timetable.roundAt(routes.get(0), clock);
        return new VehicleRun(timetable, routes, leg -> round + later.get(leg));
    }

    /** The runs that have a departure in the service day, in order. */
    public List<VehicleRun> runs(Timetable timetable) {
        Network network = timetable.network();
        List<Long> later = roundsLater(network);
        Fraction start = Fraction.of(network.service().start());
        // Each leg is in service for a range of runs. The ranges lie far apart only if vehicles stand for days.
        Set<Long> rounds = new TreeSet<>();
        for (int leg = 0; leg < routes.size(); leg++) {
            if (!callsAt(network, leg)) {
                continue;
            }
            long first = timetable.roundAt(routes.get(leg), start) - later.get(leg);
            LongStream.range(first, first + timetable.departures(Timetable.View.SERVICE_DAY, routes.get(leg)))
                    .forEach(rounds::add);
        }
        return rounds.stream()
                .map(round -> new VehicleRun(timetable, routes, leg -> round + later.get(leg)))
                .toList();
    }
}
