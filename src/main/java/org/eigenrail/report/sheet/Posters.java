package org.eigenrail.report.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;

/** A sheet for each station's wall. */
final class Posters {
    private static final int MOST_VIA = 3;

    private Posters() {}

    static List<Sheet> of(Timetable timetable, Order order) {
        Network network = timetable.network();
        Map<Integer, List<Sheet.Poster.Service>> byStation = new HashMap<>();
        for (Direction direction : Direction.all(network)) {
            for (int leg = 0; leg < direction.routes().size() && order.wantsLine(network, direction.line()); leg++) {
                int route = direction.routes().get(leg);
                if (order.wantsStation(network, network.origin(route))
                        && timetable.departures(Timetable.View.SERVICE_DAY, route) > 0) {
                    byStation
                            .computeIfAbsent(network.origin(route), station -> new ArrayList<>())
                            .add(service(timetable, direction, leg));
                }
            }
        }
        boolean seconds = !timetable.isWhole(Unit.MINUTES);
        String subtitle =
                Booklet.hours(timetable) + (seconds ? " 07′30 is 7 minutes and 30 seconds past the hour." : "");
        return byStation.entrySet().stream()
                .map(own -> new Sheet(
                        "Departures from",
                        Words.oneLine(network.stations().get(own.getKey()).name()),
                        null,
                        subtitle,
                        List.of(new Sheet.Poster(sorted(own.getValue()), seconds))))
                .sorted(Comparator.comparing(sheet -> Words.fold(sheet.title())))
                .toList();
    }

    /** Lines stay in file order; the routes on none follow by destination. */
    private static List<Sheet.Poster.Service> sorted(List<Sheet.Poster.Service> services) {
        return services.stream()
                .sorted(Comparator.comparing(
                        service -> service.line().isEmpty() ? " " + Words.fold(service.destination()) : ""))
                .toList();
    }

    private static Sheet.Poster.Service service(Timetable timetable, Direction direction, int leg) {
        Network network = timetable.network();
        int route = direction.routes().get(leg);
        List<String> ahead = direction.routes().stream()
                .skip(leg)
                .map(own -> Words.oneLine(
                        network.stations().get(network.destination(own)).name()))
                .toList();
        List<String> via = ahead.subList(0, ahead.size() - 1);
        String passing = via.isEmpty()
                ? network.unit().words(network.routes().get(route).time())
                : "via " + String.join(", ", via.subList(0, Math.min(MOST_VIA, via.size())))
                        + (via.size() > MOST_VIA ? "…" : "");
        return new Sheet.Poster.Service(
                direction.line() < 0
                        ? ""
                        : Words.oneLine(network.lines().get(direction.line()).name()),
                direction.line() < 0 ? null : Palette.of(network, direction.line()),
                ahead.get(ahead.size() - 1),
                passing,
                LongStream.range(0, timetable.departures(Timetable.View.SERVICE_DAY, route))
                        .mapToObj(n -> timetable.departure(Timetable.View.SERVICE_DAY, route, n))
                        .toList());
    }
}
