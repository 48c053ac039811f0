package org.eigenrail.report.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Service;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;

/** A sheet for each station's wall. */
final class Posters {
    private static final int MOST_VIA = 3;
    private static final Fraction MINUTE = Fraction.of(Unit.MINUTES.millis());

    /** Nobody looks up a time where the period is shorter than this. */
    static final Fraction SHORTEST_LISTED = Fraction.of(2 * Unit.MINUTES.millis());

    private Posters() {}

    static List<Sheet> of(Timetable timetable, Order order) {
        Network network = timetable.network();
        Map<Integer, List<Sheet.Poster.Service>> byStation = new HashMap<>();
        Map<Integer, List<Integer>> routesFrom = new HashMap<>();
        for (Direction direction : Direction.all(network)) {
            for (int leg = 0; leg < direction.routes().size() && order.wantsLine(network, direction.line()); leg++) {
                int route = direction.routes().get(leg);
                if (direction.callsAt(network, leg)
                        && !direction.isEmptyRun(network)
                        && order.wantsStation(network, network.origin(route))
                        && timetable.departures(Timetable.View.SERVICE_DAY, route) > 0) {
                    byStation
                            .computeIfAbsent(network.origin(route), station -> new ArrayList<>())
                            .add(service(timetable, direction, leg, order.wholeMinutes()));
                    routesFrom
                            .computeIfAbsent(network.origin(route), station -> new ArrayList<>())
                            .add(route);
                }
            }
        }

        boolean seconds = !order.wholeMinutes() && !timetable.isWhole(Unit.MINUTES);
        return byStation.entrySet().stream()
                .map(entry -> {
                    List<Integer> routes = routesFrom.getOrDefault(entry.getKey(), List.of());
                    boolean folded = order.fold()
                            && routes.stream().map(timetable::interval).allMatch(SHORTEST_LISTED::exceeds);
                    return sheet(
                            timetable,
                            entry.getKey(),
                            routes,
                            new Sheet.Poster(sorted(entry.getValue()), seconds, folded));
                })
                .sorted(Comparator.comparing(sheet -> Words.fold(sheet.title())))
                .toList();
    }

    private static Sheet sheet(Timetable timetable, int station, List<Integer> routes, Sheet.Poster poster) {
        return new Sheet(
                "Departures from",
                Words.oneLine(timetable.network().stations().get(station).name()),
                null,
                hours(timetable, routes.stream().mapToInt(Integer::intValue)) + keyToSeconds(poster),
                List.of(poster));
    }

    static String keyToSeconds(Sheet.Poster poster) {
        return poster.forReading().seconds() ? " 07′30 is 7 minutes and 30 seconds past the hour." : "";
    }

    /** What follows the journey time: the first few stops on the way. */
    static String via(List<String> stops) {
        return stops.isEmpty()
                ? ""
                : ", via " + String.join(", ", stops.subList(0, Math.min(MOST_VIA, stops.size())))
                        + (stops.size() > MOST_VIA ? "…" : "");
    }

    /** A passenger's clock does not go on past 24:00. */
    private static String hours(Timetable timetable, IntStream routes) {
        Service service = timetable.network().service();
        long day = 24 * Unit.HOURS.millis();
        return service.end() <= day
                ? Booklet.hours(timetable, routes)
                : Booklet.everyFrom(timetable, routes)
                        + Clock.format(service.start() % day) + " to " + Clock.format(service.end() % day)
                        + ". The hours after midnight come last.";
    }

    /** Lines stay in file order; the routes on none follow by destination. */
    private static List<Sheet.Poster.Service> sorted(List<Sheet.Poster.Service> services) {
        return services.stream()
                .sorted(Comparator.comparing(
                        service -> service.line().isEmpty() ? " " + Words.fold(service.destination()) : ""))
                .toList();
    }

    private static Sheet.Poster.Service service(
            Timetable timetable, Direction direction, int leg, boolean wholeMinutes) {
        UnaryOperator<Fraction> shown = time -> wholeMinutes ? time.floorTo(MINUTE) : time;
        Network network = timetable.network();
        int route = direction.routes().get(leg);
        List<String> ahead = direction.routes().stream()
                .skip(leg)
                .map(laterRoute -> Words.oneLine(
                        network.stations().get(network.destination(laterRoute)).name()))
                .toList();
        List<String> via = IntStream.range(0, ahead.size() - 1)
                .filter(stop -> direction.callsAt(network, leg + stop + 1))
                .mapToObj(ahead::get)
                .toList();
        Direction onward = new Direction(
                direction.line(),
                direction.routes().subList(leg, direction.routes().size()));
        List<Fraction> times = LongStream.range(0, timetable.departures(Timetable.View.SERVICE_DAY, route))
                .mapToObj(n -> timetable.departure(Timetable.View.SERVICE_DAY, route, n))
                .toList();
        Fraction journey = onward.runAt(timetable, times.get(0)).journeyTime();
        String passing = network.unit().words(wholeMinutes ? journey.ceilTo(MINUTE) : journey) + via(via);
        Map<Fraction, String> cutShort = new HashMap<>();
        for (int n = times.size() - 1; n >= 0; n--) {
            int run = onward.runAt(timetable, times.get(n)).legsRun();
            if (run == ahead.size()) {
                // It may share its minute with one that is cut short.
                cutShort.remove(shown.apply(times.get(n)));
                break;
            }
            cutShort.put(shown.apply(times.get(n)), ahead.get(run - 1));
        }
        return new Sheet.Poster.Service(
                direction.line() < 0
                        ? ""
                        : Words.oneLine(network.lines().get(direction.line()).name()),
                direction.line() < 0 ? null : Palette.of(network, direction.line()),
                requireNonNullElse(
                        network.routes()
                                .get(direction.routes().get(direction.routes().size() - 1))
                                .stop()
                                .sign(),
                        ahead.get(ahead.size() - 1)),
                passing,
                times.stream().map(shown).distinct().toList(),
                cutShort);
    }
}
