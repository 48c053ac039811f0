package org.eigenrail.analysis.journeys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.RunByRun;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;

/** Journeys found the slow way, over the departures of a real day in whole minutes. It shares no code with the product's search. */
final class DaySearch {
    private static final int MORNING = 7 * 60;
    private static final int NOON = 12 * 60;
    private static final double NO_WAY = Double.POSITIVE_INFINITY;

    private record Run(int route, long round, int leaves, int arrives) {}

    private final Network network;
    private final List<Run> runs = new ArrayList<>();
    private final Map<List<Long>, Integer> byRound = new HashMap<>();

    DaySearch(Timetable timetable) {
        network = timetable.network();
        for (int route = 0; route < network.routes().size(); route++) {
            for (long n = 0; n < timetable.departures(Timetable.View.SERVICE_DAY, route); n++) {
                Fraction clock = timetable.departure(Timetable.View.SERVICE_DAY, route, n);
                int leaves = RunByRun.minutes(clock.floor());
                if (leaves >= MORNING && leaves < NOON) {
                    runs.add(new Run(
                            route,
                            timetable.roundAt(route, clock),
                            leaves,
                            leaves + RunByRun.minutes(route(route).time())));
                }
            }
        }
        runs.sort(Comparator.comparingInt(Run::leaves));
        IntStream.range(0, runs.size())
                .forEach(at -> byRound.put(
                        List.of((long) runs.get(at).route(), runs.get(at).round()), at));
    }

    private Route route(int index) {
        return network.routes().get(index);
    }

    private boolean canBoard(Run run, String station) {
        return route(run.route()).from().equals(station)
                && IntStream.range(0, network.routes().size())
                        .noneMatch(before -> network.nextOnLine(before) == run.route()
                                && route(before).stop().nonstop());
    }

    private int changeover(Run from, Run to) {
        return RunByRun.minutes(network.connections().stream()
                .filter(connection ->
                        connection.from().equals(route(from.route()).id())
                                && connection.to().equals(route(to.route()).id())
                                && connection.changeover() != null)
                .mapToLong(Connection::changeover)
                .min()
                .orElse(network.station(route(from.route()).to()).changeover()));
    }

    /** By origin, the perceived minutes to a station. Every run takes a minute or more, so later runs can be settled first. */
    Map<String, Double> perceivedTo(String destination) {
        double penalty = RunByRun.minutes(network.passengers().penaltyInForce());
        double[] finish = new double[runs.size()];
        for (int at = runs.size() - 1; at >= 0; at--) {
            Run run = runs.get(at);
            Route route = route(run.route());
            finish[at] = !route.stop().nonstop() && route.to().equals(destination) ? run.arrives() : NO_WAY;
            Integer aboard =
                    byRound.get(List.of((long) network.nextOnLine(run.route()), run.round() + route.vehicles()));
            finish[at] = Math.min(finish[at], aboard == null ? NO_WAY : finish[aboard]);
            for (int later = at + 1; later < runs.size() && !route.stop().nonstop(); later++) {
                Run other = runs.get(later);
                if (finish[later] + penalty < finish[at]
                        && canBoard(other, route.to())
                        && other.leaves() >= run.arrives() + changeover(run, other)) {
                    finish[at] = finish[later] + penalty;
                }
            }
        }
        return network.stations().stream()
                .collect(Collectors.toMap(Station::id, station -> mean(station.id(), finish)));
    }

    /** The cost is a straight line within each minute, so its middle stands for it. */
    private double mean(String origin, double[] finish) {
        double weight = network.passengers().weightInForce().toDouble();
        int[] boardable = IntStream.range(0, runs.size())
                .filter(at -> canBoard(runs.get(at), origin))
                .toArray();
        return IntStream.range(MORNING, MORNING + RunByRun.CYCLE)
                .mapToDouble(minute -> Arrays.stream(boardable)
                        .filter(at -> runs.get(at).leaves() > minute)
                        .mapToDouble(at -> finish[at]
                                - runs.get(at).leaves()
                                + weight * (runs.get(at).leaves() - minute - 0.5))
                        .min()
                        .orElse(NO_WAY))
                .average()
                .orElseThrow();
    }
}
