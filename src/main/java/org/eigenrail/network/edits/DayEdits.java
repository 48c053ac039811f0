package org.eigenrail.network.edits;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Edit;
import org.eigenrail.network.IdTable;
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Lists;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Unit;
import org.eigenrail.network.days.Band;
import org.eigenrail.network.days.Dates;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.timing.Termini;
import org.jspecify.annotations.Nullable;

/** Edits of the kinds of day, and of the lines' hours on them. */
@API(status = INTERNAL)
public final class DayEdits {
    private DayEdits() {}

    /** Gives a network that has no kinds of day these. */
    public static Edit startWith(List<Day> days) {
        return new Edit(
                "Add Kinds of Day",
                network -> network.days().isEmpty()
                        ? network.toBuilder().days(days).build()
                        : network);
    }

    /** Adds a kind of day under a fresh id, on which the lines have the hours of another. */
    public static Edit add(Day day, String like) {
        return new Edit("Add Kind of Day", network -> {
            String id = freshId(network, day.id());
            return network.toBuilder()
                    .days(Lists.plus(network.days(), List.of(day.withId(id))))
                    .lines(withBands(
                            network,
                            band -> Stream.of(
                                    band.days().contains(like)
                                            ? band.withDays(Lists.plus(band.days(), List.of(id)))
                                            : band)))
                    .build();
        });
    }

    private static String freshId(Network network, String wanted) {
        return IdTable.fresh(
                wanted, id -> network.days().stream().anyMatch(day -> day.id().equals(id)));
    }

    private static List<Line> withBands(Network network, Function<Band, Stream<Band>> change) {
        return Lists.changed(
                network.lines(),
                line -> line.hours() != null,
                line -> line.withHours(
                        requireNonNull(line.hours()).stream().flatMap(change).toList()));
    }

    /** Puts a kind of day in place of the one with its id. */
    public static Edit replace(Day day) {
        return new Edit(
                "Change Kind of Day",
                network -> network.toBuilder()
                        .days(Lists.changed(
                                network.days(), kindOfDay -> kindOfDay.id().equals(day.id()), any -> day))
                        .build());
    }

    /** Deletes a kind of day with its hours and single trips. */
    public static Edit remove(String day) {
        return new Edit("Delete Kind of Day", network -> {
            if (network.days().size() == 1) {
                throw new Refusal("Trips need a day to run on. Add another kind of day first.");
            }
            return network.toBuilder()
                    .days(Lists.without(
                            network.days(), kindOfDay -> kindOfDay.id().equals(day)))
                    .lines(withBands(
                            network,
                            band -> band.days().equals(List.of(day))
                                    ? Stream.empty()
                                    : Stream.of(band.withDays(Lists.without(band.days(), day::equals)))))
                    .singleTrips(Lists.without(
                            network.singleTrips(), trip -> trip.day().equals(day)))
                    .build();
        });
    }

    /** Takes a date out of a kind of day, and makes it a kind of its own with the same trips. That one comes last in the list. */
    public static Edit setApart(Day day, LocalDate date) {
        Day special = Day.on(day.id() + "-" + date, Set.of())
                .withName(Dates.describe(date))
                .withExceptions(Set.of(), Set.of(date));
        return replace(day.without(Set.of(date)))
                .then(add(special, day.id()))
                .then(new Edit("", network -> {
                    String id = network.days().get(network.days().size() - 1).id();
                    List<SingleTrip> copies = network.singleTrips().stream()
                            .filter(trip -> trip.day().equals(day.id()))
                            .map(trip -> trip.withDay(id))
                            .toList();
                    return network.toBuilder()
                            .singleTrips(Lists.plus(network.singleTrips(), copies))
                            .build();
                }))
                .named("Set a Date Apart");
    }

    /** Sets a line's bands on one kind of day, and leaves the others as they are. The bands' own days do not count. */
    public static Edit hours(String line, String day, List<Band> bands) {
        return LineEdits.change(
                "Change Line's Hours",
                line,
                (network, changedLine) -> changedLine.withHours(Band.merged(network.days().stream()
                        .map(Day::id)
                        .flatMap(id -> (id.equals(day) ? bands : changedLine.hoursOn(id, network.service()))
                                .stream().map(band -> band.withDays(List.of(id))))
                        .toList())));
    }

    /** Moves a line's single trips, and with them its hours, so that the same trips run. A line without single trips keeps its hours. */
    public static Edit shift(String line, long by) {
        return new Edit("Shift Line", network -> {
            Set<String> routes = Set.copyOf(network.line(line).orElseThrow().routes());
            Predicate<SingleTrip> ofLine = trip -> trip.route() != null && routes.contains(trip.route());
            if (network.singleTrips().stream().noneMatch(ofLine)) {
                return network;
            }
            return LineEdits.change(
                            "",
                            line,
                            (same, changedLine) -> changedLine.hours() == null
                                    ? changedLine
                                    : changedLine.withHours(Lists.changed(
                                            changedLine.hours(),
                                            band -> band.to() + by > 0,
                                            band -> band.withHours(Math.max(0, band.from() + by), band.to() + by))))
                    .then(Edit.of(
                            "",
                            parts -> parts.singleTrips(
                                    Lists.changed(network.singleTrips(), ofLine, trip -> trip.later(by)))))
                    .apply(network);
        });
    }

    /**
     * Keeps single trips tied to their runs when routes are moved in time. If a line has single trips, its hours move
     * too. Both directions share one band of hours, so it moves by the mean of their moves, which keeps most of the
     * same trips inside it.
     */
    public static Edit follow(ToLongFunction<String> moveOfRoute) {
        return new Edit("Shift Lines", network -> {
            Network moved = network;
            for (int line = 0;
                    line < network.lines().size() && !network.singleTrips().isEmpty();
                    line++) {
                long mean = (long) Termini.trips(network, line).stream()
                        .mapToLong(trip -> moveOfRoute.applyAsLong(
                                        network.routes().get(trip.get(0)).id())
                                / Unit.SECONDS.millis())
                        .average()
                        .orElse(0);
                moved = shift(network.lines().get(line).id(), mean * Unit.SECONDS.millis())
                        .apply(moved);
            }
            return moved.toBuilder()
                    .singleTrips(Lists.changed(
                            network.singleTrips(),
                            trip -> trip.route() != null,
                            trip -> trip.later(moveOfRoute.applyAsLong(requireNonNull(trip.route())))))
                    .build();
        });
    }

    /** Leaves only the pattern: cancelled and moved trips run as it says, and added ones go. */
    public static Edit dropExceptions() {
        return new Edit(
                "Drop Exceptions",
                network -> withSingleTrips(
                        network,
                        network.singleTrips().stream()
                                .filter(trip -> trip.change() != SingleTrip.Change.ADDED)
                                .map(SingleTrip::unchanged)
                                .toList()));
    }

    /** The network with other single trips. Those that say nothing are dropped, and so are courses that nothing runs. */
    public static Network withSingleTrips(Network network, List<SingleTrip> trips) {
        Set<@Nullable String> run = new HashSet<>();
        trips.forEach(trip -> run.add(trip.course()));
        network.routes().forEach(route -> run.add(route.stop().course()));
        Publication publication = network.publication();
        return network.toBuilder()
                .singleTrips(
                        Lists.without(trips, trip -> !trip.isException() && trip.id() == null && trip.number() == null))
                .publication(
                        run.containsAll(publication.courses().keySet())
                                ? publication
                                : publication.withCourses(publication.courses().values().stream()
                                        .filter(course -> run.contains(course.id()))
                                        .toList()))
                .build();
    }

    /** The single trips that outlive some routes. One that was tied to such a route is tied to the next that its direction keeps. */
    public static List<SingleTrip> surviving(Network network, Predicate<String> gone) {
        return network.singleTrips().stream()
                .flatMap(trip -> {
                    if (trip.route() == null || !gone.test(trip.route())) {
                        return Stream.of(trip);
                    }
                    int route = network.routeIndex(trip.route());
                    List<Integer> direction = network.lineIndexOf(route) < 0
                            ? List.of(route)
                            : Termini.trips(network, network.lineIndexOf(route)).stream()
                                    .filter(routesOfTrip -> routesOfTrip.contains(route))
                                    .findFirst()
                                    .orElseThrow();
                    long run = trip.run();
                    for (int later : direction.subList(direction.indexOf(route), direction.size())) {
                        Route laterRoute = network.routes().get(later);
                        if (!gone.test(laterRoute.id())) {
                            long leaves = trip.course() == null ? trip.leaves() + run - trip.run() : trip.leaves();
                            return Stream.of(trip.withRun(laterRoute.id(), run).withChange(trip.change(), leaves));
                        }
                        run += Fraction.of(laterRoute.time() + network.dwell(later))
                                .floorTo(Fraction.of(Unit.SECONDS.millis()))
                                .floor();
                    }
                    return Stream.empty();
                })
                .toList();
    }
}
