package org.eigenrail.network.trips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.days.TripTimes;
import org.eigenrail.network.edits.DayEdits;
import org.jspecify.annotations.Nullable;

/** Edits of one trip on one kind of day. */
@API(status = INTERNAL)
public final class TripEdits {
    private final Trip trip;
    private final @Nullable LocalDate date;

    /** With a {@code date}, the edits hold for that date alone, which becomes a kind of day of its own. */
    public TripEdits(Trip trip, @Nullable LocalDate date) {
        this.trip = trip;
        this.date = date;
    }

    /** An added trip is deleted, and any other stays in the list as cancelled. */
    public Edit cancel() {
        return replace(
                "Cancel Trip",
                trip.change() == SingleTrip.Change.ADDED
                        ? List.of()
                        : List.of(tied().unchanged().withChange(SingleTrip.Change.CANCELLED, tied().run())));
    }

    /** Lets a cancelled or moved trip run as the pattern says. */
    public Edit restore() {
        return replace("Restore Trip", List.of(tied().unchanged()));
    }

    /** Moves the whole trip, so that it leaves at another time. */
    public Edit move(long leaves) {
        SingleTrip moved = tied().withChange(ownChange(), leaves);
        boolean isBackInThePattern =
                moved.change() == SingleTrip.Change.MOVED && moved.course() == null && leaves == moved.run();
        return replace("Move Trip", List.of(isBackInThePattern ? moved.unchanged() : moved));
    }

    /** Adds another trip like this one. */
    public Edit copy(long leaves) {
        SingleTrip added = tied().withChange(SingleTrip.Change.ADDED, leaves).withNames(null, null);
        return onItsDay(
                "Add Trip",
                (network, day) -> DayEdits.withSingleTrips(
                        network,
                        Stream.concat(network.singleTrips().stream(), Stream.of(added.withDay(day)))
                                .toList()));
    }

    /** Changes when it reaches or leaves one stop. The rest of the trip moves by as much. */
    public Edit retime(int stop, boolean departure, long clock) {
        if (stop == 0) {
            return move(clock);
        }
        long[] times = trip.calling().times().clockTimes(trip.leaves());
        int changed = 2 * stop + (departure ? 1 : 0);
        if (clock < times[changed - 1]) {
            throw new Refusal("That is before it "
                    + (departure ? "arrives there" : "leaves " + trip.placeName(stop - 1)) + ", at "
                    + Clock.format(times[changed - 1]) + ". Give a later time, or change that one first.");
        }
        long by = clock - times[changed];
        IntStream.range(changed, times.length).forEach(i -> times[i] += by);
        Publication publication = trip.network().publication();
        Course course = publication.courses().values().stream()
                .filter(known -> known.withUsualTimes(null)
                        .equals(trip.course().withId(known.id()).withUsualTimes(null)))
                .findFirst()
                .orElseGet(() -> trip.course()
                        .withId(IntStream.iterate(1, n -> n + 1)
                                .mapToObj(n -> "c" + n)
                                .filter(id -> !publication.courses().containsKey(id))
                                .findFirst()
                                .orElseThrow()));
        return Edit.of(
                        "Change Trip's Times",
                        parts -> publication.courses().containsKey(course.id())
                                ? parts
                                : parts.publication(publication.withCourses(
                                        Stream.concat(publication.courses().values().stream(), Stream.of(course))
                                                .toList())))
                .then(replace(
                        "",
                        List.of(tied().withChange(ownChange(), trip.leaves())
                                .withCourse(course.id(), TripTimes.ofClockTimes(times)))));
    }

    private SingleTrip.Change ownChange() {
        return trip.change() == SingleTrip.Change.ADDED ? trip.change() : SingleTrip.Change.MOVED;
    }

    /** The trip as it is now, tied to where its run is now. */
    private SingleTrip tied() {
        Way way = trip.way();
        if (way == null) {
            return requireNonNull(trip.single());
        }
        String route = way.firstRoute().id();
        long run = way.printedDeparture(trip.run(), 0);
        // A run before midnight has no clock time, and any later one serves an added trip as well.
        long named = run >= 0 ? run : way.printedDeparture(way.firstRunFrom(Fraction.ZERO, 0), 0);
        return requireNonNullElse(trip.single(), SingleTrip.of(trip.day(), route, named))
                .withRun(route, named)
                .withChange(trip.change(), trip.leaves());
    }

    private Edit replace(String name, List<SingleTrip> replacement) {
        return onItsDay(name, (network, day) -> {
            List<SingleTrip> singles = new ArrayList<>(network.singleTrips());
            if (trip.single() != null) {
                singles.remove(trip.single().withDay(day));
            }
            replacement.forEach(singleTrip -> singles.add(singleTrip.withDay(day)));
            return DayEdits.withSingleTrips(network, singles);
        });
    }

    private Edit onItsDay(String name, BiFunction<Network, String, Network> change) {
        return new Edit(name, before -> {
            Network network = DayEdits.startWith(List.of(Day.DAILY)).apply(before);
            Day day = network.days().stream()
                    .filter(kindOfDay -> kindOfDay.id().equals(trip.day()))
                    .findFirst()
                    .orElseThrow();
            if (date == null || (day.weekdays().isEmpty() && day.also().equals(Set.of(date)))) {
                return change.apply(network, day.id());
            }
            Network apart = DayEdits.setApart(day, date).apply(network);
            return change.apply(apart, apart.days().get(apart.days().size() - 1).id());
        });
    }
}
