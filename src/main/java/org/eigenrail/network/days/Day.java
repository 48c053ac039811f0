package org.eigenrail.network.days;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A kind of day, such as "Monday to Friday", and the dates that it includes.
 *
 * @param from its first date; null if there is no limit
 * @param except dates that it leaves out
 * @param also dates that it includes, whatever their weekday
 */
@API(status = INTERNAL)
public record Day(
        String id,
        String name,
        Set<DayOfWeek> weekdays,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Set<LocalDate> except,
        Set<LocalDate> also) {
    /** What a network gets with its first line. */
    public static final List<Day> USUAL = List.of(
            on("weekday", EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)),
            on("saturday", Set.of(DayOfWeek.SATURDAY)),
            on("sunday", Set.of(DayOfWeek.SUNDAY)));

    /** Stands in where a network has no kinds of day. */
    public static final Day DAILY = on("daily", EnumSet.allOf(DayOfWeek.class));

    public Day {
        weekdays = Collections.unmodifiableSet(new TreeSet<>(weekdays));
        except = Collections.unmodifiableSet(new TreeSet<>(except));
        also = Collections.unmodifiableSet(new TreeSet<>(also));
    }

    /** A kind of day with no first or last date, named after its weekdays. */
    public static Day on(String id, Set<DayOfWeek> weekdays) {
        return new Day(id, Dates.describe(weekdays), weekdays, null, null, Set.of(), Set.of());
    }

    public boolean includes(LocalDate date) {
        boolean byWeekday = weekdays.contains(date.getDayOfWeek())
                && (from == null || !date.isBefore(from))
                && (to == null || !date.isAfter(to));
        return (byWeekday || also.contains(date)) && !except.contains(date);
    }

    /** The dates at which it begins, ends or makes an exception. */
    public Stream<LocalDate> namedDates() {
        return Stream.of(Stream.ofNullable(from), Stream.ofNullable(to), except.stream(), also.stream())
                .flatMap(dates -> dates);
    }

    public Day withId(String value) {
        return new Day(value, name, weekdays, from, to, except, also);
    }

    public Day withName(String value) {
        return new Day(id, value, weekdays, from, to, except, also);
    }

    public Day withWeekdays(Set<DayOfWeek> value) {
        return new Day(id, name, value, from, to, except, also);
    }

    public Day withValidity(@Nullable LocalDate first, @Nullable LocalDate last) {
        return new Day(id, name, weekdays, first, last, except, also);
    }

    public Day withExceptions(Set<LocalDate> leftOut, Set<LocalDate> added) {
        return new Day(id, name, weekdays, from, to, leftOut, added);
    }

    /** The same kind of day, less some dates. */
    public Day without(Set<LocalDate> dates) {
        Set<LocalDate> added = new HashSet<>(also);
        added.removeAll(dates);
        Day plain = withExceptions(except, added);
        Set<LocalDate> leftOut = new HashSet<>(except);
        dates.stream().filter(plain::includes).forEach(leftOut::add);
        return withExceptions(leftOut, added);
    }
}
