package org.eigenrail.network;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.eigenrail.network.days.Band;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.days.TripTimes;
import org.jspecify.annotations.Nullable;

/** What kinds of day, hours, single trips and their courses must satisfy. */
@API(status = INTERNAL)
public final class DayValidity {
    private static final int LAST_BOARDING_TYPE = 3;

    private DayValidity() {}

    public static void check(Network network, ReferenceIndex index) {
        IdTable days = new IdTable("day", network.days(), Day::id);
        Validity.each("days", network.days(), day -> "Day " + Words.quote(day.name()), (day, i) -> day(day));
        Validity.each(
                "lines",
                network.lines(),
                line -> "Line " + Words.quote(line.name()),
                (line, i) -> requireNonNullElse(line.hours(), List.<Band>of()).forEach(band -> band(band, days)));
        Validity.each(
                "trips", network.singleTrips(), trip -> "The trip at " + Clock.format(trip.leaves()), (trip, i) -> {
                    days.indexOf(trip.day());
                    if (trip.route() != null) {
                        index.routes().indexOf(trip.route());
                    }
                    singleTrip(trip, network.publication());
                });
    }

    public static void check(Publication publication) {
        Validity.each(
                "feedRoutes",
                List.copyOf(publication.feedRoutes().values()),
                route -> "Feed route " + Words.quote(route.id()),
                (route, i) -> {
                    known("agency", route.agency(), publication.agencies());
                    Validity.color(route.color());
                    Validity.color(route.textColor());
                });
        Validity.each(
                "stops",
                List.copyOf(publication.stops().values()),
                stop -> "Stop " + Words.quote(stop.id()),
                (stop, i) -> {
                    known("stop", stop.parent(), publication.stops());
                    Validity.location(stop.location());
                });
        Validity.each(
                "courses",
                List.copyOf(publication.courses().values()),
                course -> "Course " + Words.quote(course.id()),
                (course, i) -> course(course, publication));
        Validity.each(
                "transfers",
                publication.transfers(),
                transfer -> "Transfer from " + Words.quote(transfer.from()),
                (transfer, i) -> {
                    known("stop", transfer.from(), publication.stops());
                    known("stop", transfer.to(), publication.stops());
                });
    }

    private static void day(Day day) {
        Validity.require(!day.name().isBlank(), "The name is empty. Give it one.");
        Validity.require(
                day.from() == null || day.to() == null || !day.to().isBefore(day.from()),
                "Its last date lies before its first. Correct one of them.");
    }

    private static void band(Band band, IdTable days) {
        band.days().forEach(days::indexOf);
        if (band.from() < 0 || band.to() <= band.from() || band.to() >= Limits.LONGEST) {
            throw new Refusal("Its hours from " + Clock.format(band.from()) + " to " + Clock.format(band.to())
                    + " do not end after they begin. Write an end past midnight as 25:30.");
        }
        Validity.require(
                band.thin() >= 1 && band.thin() <= Band.MOST_THIN, "Keep one run in 1 to " + Band.MOST_THIN + ".");
    }

    private static void singleTrip(SingleTrip trip, Publication publication) {
        Validity.require(
                Math.min(trip.run(), trip.leaves()) >= 0 && Math.max(trip.run(), trip.leaves()) < Limits.LONGEST,
                "It must leave after midnight. Give a time from 00:00 on.");
        Validity.require(
                (trip.course() == null) == (trip.times() == null),
                "A course and times belong together. Give both, or neither.");
        Validity.require(
                trip.route() != null || (trip.course() != null && trip.change() == SingleTrip.Change.ADDED),
                "A trip with no route must be an added one, with a course and times. Give it those, or a route.");
        if (trip.course() != null) {
            known("course", trip.course(), publication.courses());
            fits(trip.times(), requireNonNull(publication.courses().get(trip.course())));
        }
    }

    private static void course(Course course, Publication publication) {
        known("feed route", course.feedRoute(), publication.feedRoutes());
        Validity.require(course.calls().size() >= 2, "A trip needs two stops or more. Add them to its calls.");
        fits(course.usualTimes(), course);
        for (Course.Call call : course.calls()) {
            Validity.require(
                    (call.stop() == null) != (call.station() == null),
                    "A call names either a stop or a station. Give one of them.");
            Validity.require(
                    Math.min(call.pickup(), call.dropOff()) >= 0
                            && Math.max(call.pickup(), call.dropOff()) <= LAST_BOARDING_TYPE,
                    "Give a pickup and a dropOff from 0 to 3.");
            known("stop", call.stop(), publication.stops());
        }
    }

    private static void fits(@Nullable TripTimes times, Course course) {
        if (times != null && times.stops() != course.calls().size()) {
            throw new Refusal("It has times for " + Words.count(times.stops(), "stop") + ", and the course has "
                    + course.calls().size() + ". Give one time for each.");
        }
    }

    private static void known(String noun, @Nullable String id, Map<String, ?> all) {
        if (id != null && !all.containsKey(id)) {
            throw new Refusal("There is no " + noun + " " + Words.quote(id) + "." + Words.suggestion(id, all.keySet())
                    + " Correct the id, or add the " + noun + ".");
        }
    }
}
