package org.eigenrail.network.trips;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Unit;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.timing.Stop;

/** One direction of a line, or a route on no line, with the times of its runs. Leg i leads from its station i to station i + 1. */
@API(status = INTERNAL)
public final class Way {
    private static final Fraction SECOND = Fraction.of(Unit.SECONDS.millis());

    private final Network network;
    private final int line;
    private final List<Integer> routes;
    private final Fraction interval;

    /** When run 0 begins each leg, by the clock. */
    private final List<Fraction> departures = new ArrayList<>();

    private final Map<Fraction, CallPattern> callingByPartOfSecond = new ConcurrentHashMap<>();

    /** {@code offset} gives each route's offset from the start of service. */
    Way(Network network, int line, List<Integer> routes, Fraction period, IntFunction<Fraction> offset) {
        this.network = network;
        this.line = line;
        this.routes = routes;
        interval = network.interval(routes.get(0), period);
        long runsLater = 0;
        for (int route : routes) {
            Fraction planned = offset.apply(route)
                    .plus(interval.times(runsLater))
                    .plus(network.service().start());
            // A broken plan may have a vehicle leave before it has come, which no trip can show.
            departures.add(departures.isEmpty() ? planned : planned.max(arrival(0, departures.size() - 1)));
            runsLater += network.routes().get(route).vehicles();
        }
    }

    /** The index of its line, or -1. */
    public int line() {
        return line;
    }

    /** The indexes of its routes, in running order. */
    public List<Integer> routes() {
        return routes;
    }

    public Route firstRoute() {
        return network.routes().get(routes.get(0));
    }

    public int lastRouteIndex() {
        return routes.get(routes.size() - 1);
    }

    /** The stop at which its trips end. */
    public Stop end() {
        return network.routes().get(lastRouteIndex()).stop();
    }

    /** The id of its station i, counted from 0. */
    public String station(int index) {
        return index == 0
                ? firstRoute().from()
                : network.routes().get(routes.get(index - 1)).to();
    }

    boolean passes(int station) {
        return station > 0
                && station < routes.size()
                && network.routes().get(routes.get(station - 1)).stop().nonstop();
    }

    public Fraction interval() {
        return interval;
    }

    public Fraction departure(long run, int leg) {
        return departures.get(leg).plus(interval.times(run));
    }

    public Fraction arrival(long run, int leg) {
        return departure(run, leg).plus(network.routes().get(routes.get(leg)).time());
    }

    /** A run's departure as it is printed, rounded down to the second. */
    public long printedDeparture(long run, int leg) {
        return departure(run, leg).floorTo(SECOND).floor();
    }

    /** The first run that begins a leg at or after a clock time. */
    public long firstRunFrom(Fraction clock, int leg) {
        return clock.minus(departures.get(leg)).dividedBy(interval).ceil();
    }

    public long runNearest(long clock, int leg) {
        return Fraction.of(clock).minus(departures.get(leg)).dividedBy(interval).round();
    }

    /** A run's stops and running times. They differ between runs only where times are rounded. */
    public CallPattern calling(long run) {
        return callingByPartOfSecond.computeIfAbsent(
                departure(run, 0).mod(SECOND), part -> CallPattern.of(network, this, run));
    }

    /** The first and the last of a trip's calls at one station. It may call at two platforms in a row. */
    @API(status = INTERNAL)
    public record Calls(int first, int last) {}

    /** A course's calls at this way's stations, by the index of the station. They are matched in order, and some may be missing. */
    public NavigableMap<Integer, Calls> match(Course course) {
        NavigableMap<Integer, Calls> matched = new TreeMap<>();
        List<String> places =
                course.calls().stream().map(network.publication()::placeOf).toList();
        int next = 0;
        for (int station = 0; station <= routes.size(); station++) {
            int found = places.subList(next, places.size()).indexOf(station(station));
            if (found >= 0) {
                int first = next + found;
                next = first + 1;
                boolean comesAgain =
                        station < routes.size() && station(station + 1).equals(station(station));
                while (!comesAgain && next < places.size() && places.get(next).equals(places.get(first))) {
                    next++;
                }
                matched.put(station, new Calls(first, next - 1));
            }
        }
        return matched;
    }
}
