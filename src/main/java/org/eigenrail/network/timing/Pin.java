package org.eigenrail.network.timing;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/**
 * A pinned departure: some run of the route leaves from {@code from} to {@code to}, both included. They are
 * milliseconds from midnight. If {@code to} is the smaller, the window wraps, as from :55 to :05.
 */
public record Pin(long from, long to) {
    private static final long HOUR = Unit.HOURS.millis();
    private static final Pattern PAST_THE_HOUR = Pattern.compile(":?([0-5]?\\d(?:[.,]\\d+)?)|:([0-5]\\d:[0-5]\\d)");

    public static Pin at(long time) {
        return new Pin(time, time);
    }

    /** The pin that makes a route with this interval leave at a clock time. It names only the minute where that is enough. */
    public static Pin atClock(long clock, Fraction interval) {
        return at(
                dividesTheHour(interval)
                        ? Math.floorMod(clock, HOUR)
                        : clock >= 0 ? clock : Fraction.of(clock).mod(interval).round());
    }

    /** Reads minutes past the hour, such as {@code 12} or {@code :12:30}; a time of day; or two of them with a dash. */
    public static Pin parse(String text) {
        String[] ends = Words.trim(text).split("\\s*(?:[-–—]|to)\\s*", -1);
        if (ends.length > 2) {
            throw notADeparture(text);
        }
        return new Pin(moment(ends[0], text), moment(ends[ends.length - 1], text));
    }

    /** The pin that some text asks for, typed over a departure at a clock time. A bare minute lies in that departure's hour. */
    public static Pin typedOver(String text, Fraction departure, Fraction interval) {
        Pin typed = parse(text);
        long hour = typed.from < HOUR ? departure.floorTo(Fraction.of(HOUR)).floor() : 0;
        long start = atClock(typed.from + hour, interval).from;
        return new Pin(start, start + Math.floorMod(typed.to - typed.from, typed.from < HOUR ? HOUR : 24 * HOUR));
    }

    private static long moment(String end, String whole) {
        if (PAST_THE_HOUR.matcher(end).matches()) {
            return Durations.parse(end.replaceFirst("^:", ""), Unit.MINUTES);
        }
        if (!end.matches("\\d{1,2}(:[0-5]\\d){1,2}")) {
            throw notADeparture(whole);
        }
        return Clock.parse(end);
    }

    private static Refusal notADeparture(String text) {
        return new Refusal(
                Words.quote(text)
                        + " is not a departure. Type the minute, as in 12; a time of day, as in 06:12; or a range, as in 10-15.");
    }

    private static boolean dividesTheHour(Fraction interval) {
        return Fraction.of(HOUR).dividedBy(interval).isWhole();
    }

    /**
     * How long the window is. A window such as :55 to :05 wraps round. It wraps at the first of these that is longer
     * than its start: the interval, the period, the hour or the day.
     */
    public Fraction width(Fraction interval, Fraction period) {
        Fraction width = Fraction.of(to - from);
        return to >= from
                ? width
                : width.mod(Stream.of(interval, period, Fraction.of(HOUR), Fraction.of(24 * HOUR))
                        .filter(dial -> dial.exceeds(Fraction.of(from)))
                        .findFirst()
                        .orElse(interval));
    }

    /** The same window, so many milliseconds later. */
    public Pin later(long by, Fraction interval, Fraction period) {
        long start = atClock(from + by, interval).from();
        return new Pin(start, start + width(interval, period).round());
    }

    /** {@code :12}, {@code :40–:59} or {@code 06:12}, as {@link #parse} reads it. */
    public String describe() {
        boolean minutes = from < HOUR && to - from < HOUR;
        return describe(from, minutes) + (from == to ? "" : "–" + describe(to, minutes));
    }

    private static String describe(long time, boolean minutes) {
        return minutes ? Clock.pastTheHour(Fraction.of(time)) : Clock.format(time);
    }
}
