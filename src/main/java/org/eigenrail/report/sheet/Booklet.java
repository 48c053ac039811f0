package org.eigenrail.report.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Service;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/**
 * Sheets that are printed or exported together.
 *
 * @param footer stands on every page
 */
public record Booklet(String title, String footer, List<Sheet> sheets) {
    private static final long MOST_DEPARTURES = 3_000_000;
    private static final int MOST_PER_ROUTE = 5000;

    /** Throws a {@link Refusal} if the order leaves nothing to print, or the network has no timetable for it. */
    public static Booklet of(Analysis analysis, Order order) {
        Network network = analysis.network();
        if (order.kind() == SheetKind.MAP) {
            return new Booklet(title(network), "", List.of(Drawings.map(analysis)));
        }
        if (order.kind().isOfTrains()) {
            return new Booklet(title(network), "", TrainSheets.of(analysis, order));
        }
        Timetable timetable = analysis.timetable()
                .orElseThrow(() -> new Refusal("There is no timetable to print. "
                        + analysis.error().orElseThrow().text()));
        boolean ofTrips = order.kind() == SheetKind.DUTIES
                || (order.kind().isOfOneDay() && network.runsWholeTrips() && order.rounds() == null);
        if (!ofTrips && order.kind() != SheetKind.DIAGRAM && order.kind() != SheetKind.REPORT) {
            checkSize(timetable, order);
        }
        List<Sheet> sheets = ofTrips
                ? DaySheets.of(timetable, order)
                : switch (order.kind()) {
                    case POSTER -> Posters.of(timetable, order);
                    case LINES -> new Timetables(timetable, order).byLine();
                    case ROUTES ->
                        new Timetables(timetable, order)
                                .byRoute(route -> true).stream().toList();
                    case DIAGRAM -> Drawings.diagrams(analysis, timetable, order);
                    default -> List.of(PlannersReport.of(analysis, timetable, order));
                };
        if (sheets.isEmpty()) {
            throw new Refusal(
                    "Nothing leaves the chosen stations on the chosen lines within the hours of service. Choose others.");
        }
        String footer = Stream.of(
                        timetable.roundingNote(),
                        Optional.of("This is the periodic pattern, without the lines' hours and single trips.")
                                .filter(note ->
                                        !ofTrips && network.runsWholeTrips() && order.kind() != SheetKind.REPORT),
                        Optional.of("Draft: some planned times cannot be kept.")
                                .filter(draft -> !timetable.isRealistic()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return new Booklet(title(network), footer, sheets);
    }

    private static void checkSize(Timetable timetable, Order order) {
        Network network = timetable.network();
        long each = order.rounds() != null ? order.rounds() : timetable.mostDepartures() + 1;
        long routes = IntStream.range(0, network.routes().size())
                .filter(route -> order.wantsLine(network, network.lineIndexOf(route))
                        && order.wantsStation(network, network.origin(route)))
                .count();
        if (each > MOST_PER_ROUTE || each * routes > MOST_DEPARTURES) {
            throw new Refusal(
                    "That is about " + Words.count(each, "departure") + " on each of " + Words.count(routes, "route")
                            + ", too many for sheets. Choose fewer stations, shorter hours or a longer period.");
        }
    }

    static String title(Network network) {
        return network.name().isBlank() ? "Timetable" : Words.oneLine(network.name());
    }

    /** {@code Every 30 min, from}, or just {@code From} where some routes have different intervals. */
    static String everyFrom(Timetable timetable, IntStream routes) {
        List<Fraction> intervals =
                routes.mapToObj(timetable::interval).distinct().limit(2).toList();
        return intervals.size() == 1
                ? "Every " + timetable.network().unit().words(intervals.get(0)) + ", from "
                : "From ";
    }

    static String hours(Timetable timetable) {
        return hours(timetable, IntStream.range(0, timetable.network().routes().size()));
    }

    /** {@code Every 30 min, from 06:00 to 22:00}. */
    static String hours(Timetable timetable, IntStream routes) {
        Service service = timetable.network().service();
        return everyFrom(timetable, routes) + Clock.format(service.start()) + " to " + Clock.format(service.end()) + "."
                + (service.end() > 24 * Unit.HOURS.millis() ? " Times from 24:00 on are after midnight." : "");
    }
}
