package org.eigenrail.network.days;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What is special about one trip of one kind of day. It is tied to the run of a route that leaves nearest to {@code run}, and
 * moves when that run does. Times count from midnight.
 *
 * @param route the first route of its direction; null for a trip that belongs to no line
 * @param leaves its first departure, if it is moved or added
 * @param course the id of its own stops; without one it calls where its line does
 * @param times its own running times, for its course
 * @param id its id in a feed
 * @param number its name for passengers, such as a train number
 */
@API(status = INTERNAL)
public record SingleTrip(
        String day,
        @Nullable String route,
        long run,
        Change change,
        long leaves,
        @Nullable String course,
        @Nullable TripTimes times,
        @Nullable String id,
        @Nullable String number) {
    /** How it differs from the run that it is tied to. */
    @API(status = INTERNAL)
    public enum Change {
        /** It is that run, and only has an id or a number. */
        NONE,
        CANCELLED,
        /** It runs in place of that run. */
        MOVED,
        /** It runs as well as that run. */
        ADDED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A run of the pattern, as yet unchanged. */
    public static SingleTrip of(String day, @Nullable String route, long run) {
        return new SingleTrip(day, route, run, Change.NONE, run, null, null, null, null);
    }

    public boolean isException() {
        return change != Change.NONE;
    }

    public SingleTrip withDay(String value) {
        return new SingleTrip(value, route, run, change, leaves, course, times, id, number);
    }

    public SingleTrip withRun(@Nullable String newRoute, long newRun) {
        return new SingleTrip(day, newRoute, newRun, change, leaves, course, times, id, number);
    }

    public SingleTrip withChange(Change value, long newLeaves) {
        return new SingleTrip(day, route, run, value, newLeaves, course, times, id, number);
    }

    public SingleTrip withCourse(@Nullable String newCourse, @Nullable TripTimes newTimes) {
        return new SingleTrip(day, route, run, change, leaves, newCourse, newTimes, id, number);
    }

    public SingleTrip withNames(@Nullable String newId, @Nullable String newNumber) {
        return new SingleTrip(day, route, run, change, leaves, course, times, newId, newNumber);
    }

    /** The run of the pattern again, under the same names. */
    public SingleTrip unchanged() {
        return withChange(Change.NONE, run).withCourse(null, null);
    }

    /** Moved along with its line, but not to before midnight. */
    public SingleTrip later(long by) {
        return withRun(route, Math.max(0, run + by)).withChange(change, Math.max(0, leaves + by));
    }
}
