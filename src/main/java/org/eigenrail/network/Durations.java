package org.eigenrail.network;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eigenrail.algebra.Fraction;
import org.jspecify.annotations.Nullable;

/** Reads durations as people type them: {@code 7.5}, {@code 7,5}, {@code 7:30}, {@code 15/2}, {@code 1 h 5 min}. */
public final class Durations {
    private static final String DECIMAL = "(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern TERM = Pattern.compile("(?:(?<clock>\\d+(?::[0-5]\\d){1,2}(?:[.,]\\d+)?)|(?<top>"
            + DECIMAL + ")(?: ?/ ?(?<bottom>" + DECIMAL + "))?) ?(?:(?<unit>[\\p{L}′″'\"]+)\\.?)? ?");
    private static final int LONGEST_TEXT = 80;

    private Durations() {}

    /** A travel time, dwell or the like: zero or more, rounded to whole milliseconds. */
    public static long parse(String text, Unit unit) {
        Fraction duration = signed(text, unit);
        if (duration.signum() < 0) {
            throw new Refusal(Words.quote(text) + " is negative. Give a time of zero or more.");
        }
        return duration.round();
    }

    /** A period: exact, and more than zero. */
    public static Fraction period(String text, Unit unit) {
        Fraction period = offset(text, unit);
        if (period.signum() <= 0) {
            throw new Refusal(Words.quote(text) + " is no period. Give a time of more than zero.");
        }
        return period;
    }

    /** How often a line runs: a period, perhaps as people say it, as in {@code every 15 min} or {@code hourly}. */
    public static Fraction interval(String text, Unit unit) {
        String bare = Words.trim(text).replaceFirst("(?i)^every\\s*", "");
        return period(
                bare.matches("(?i)hour(ly)?") ? "1 h" : bare.matches("(?i)half[- ]hour(ly)?") ? "30 min" : bare, unit);
    }

    /** An offset: exact, and of either sign. */
    public static Fraction offset(String text, Unit unit) {
        Fraction offset = signed(text, unit);
        if (offset.denominator().compareTo(BigInteger.valueOf(Limits.FINEST)) > 0) {
            throw new Refusal(Words.quote(text) + " is too fine. Use fewer decimals, or a fraction such as 8/3.");
        }
        return offset;
    }

    private static Fraction signed(String typed, Unit unit) {
        Fraction plain = plain(typed, unit);
        if (plain != null) {
            return withinLimit(typed, plain);
        }
        String text = Words.trim(typed).replaceAll("[\\s\\p{Z}]+", " ").replace('−', '-');
        boolean negative = text.startsWith("-");
        Matcher term = TERM.matcher(text);
        int at = negative || text.startsWith("+") ? 1 : 0;
        Fraction sum = Fraction.ZERO;
        long lastUnit = Long.MAX_VALUE;
        do {
            if (text.length() > LONGEST_TEXT || !term.region(at, text.length()).lookingAt()) {
                throw notATime(typed);
            }
            String word = term.group("unit");
            Unit wordUnit = word == null ? unit : Unit.named(word).orElseThrow(() -> notATime(typed));
            // "7 5" and "1 h 30" could each mean several things.
            boolean alone = lastUnit == Long.MAX_VALUE && term.end() == text.length();
            if ((word == null && !alone) || wordUnit.millis() >= lastUnit) {
                throw notATime(typed);
            }
            lastUnit = wordUnit.millis();
            sum = sum.plus(value(term, wordUnit, typed));
            at = term.end();
        } while (at < text.length());
        withinLimit(typed, sum);
        return negative ? sum.negate() : sum;
    }

    private static Fraction value(Matcher term, Unit unit, String typed) {
        String clock = term.group("clock");
        if (clock != null) {
            String[] parts = clock.split(":", -1);
            Fraction count = Fraction.ZERO;
            for (String part : parts) {
                count = count.times(60).plus(decimal(part));
            }
            return count.times((parts.length == 2 && unit == Unit.HOURS ? Unit.MINUTES : Unit.SECONDS).millis());
        }
        Fraction bottom = decimal(requireNonNullElse(term.group("bottom"), "1"));
        if (bottom.signum() == 0) {
            throw notATime(typed);
        }
        return decimal(term.group("top")).dividedBy(bottom).times(unit.millis());
    }

    private static Fraction decimal(String text) {
        return Fraction.of(new BigDecimal(text.replace(',', '.')));
    }

    /** The forms of a large file, {@code 7}, {@code 7.5}, {@code 7:30} and {@code 15/2}, without the cost of a pattern; else null. */
    private static @Nullable Fraction plain(String text, Unit unit) {
        int mark = Counts.digitsFrom(text, 0);
        int after = Math.max(0, text.length() - mark - 1);
        if (mark == 0
                || mark > 6
                || after > 5
                || (mark < text.length() && (after == 0 || Counts.digitsFrom(text, mark + 1) < text.length()))) {
            return null;
        }
        long whole = Long.parseLong(text, 0, mark, 10);
        long part = after == 0 ? 0 : Long.parseLong(text, mark + 1, text.length(), 10);
        long tens = (long) Math.pow(10, after);
        return switch (after == 0 ? '.' : text.charAt(mark)) {
            case '.' -> Fraction.of((whole * tens + part) * unit.millis(), tens);
            case '/' -> part == 0 ? null : Fraction.of(whole * unit.millis(), part);
            case ':' ->
                after != 2 || part >= 60
                        ? null
                        : Fraction.of(
                                (60 * whole + part) * (unit == Unit.HOURS ? Unit.MINUTES : Unit.SECONDS).millis());
            default -> null;
        };
    }

    private static Fraction withinLimit(String typed, Fraction duration) {
        if (duration.exceeds(Fraction.of(Limits.LONGEST))) {
            throw new Refusal(Words.quote(typed) + " is too long. A time can be " + Limits.LONGEST_HOURS
                    + " hours at most; check the unit.");
        }
        return duration;
    }

    private static Refusal notATime(String typed) {
        return new Refusal((Words.trim(typed).isEmpty() ? "A time is needed." : Words.quote(typed) + " is not a time.")
                + " Write it as 7.5, 7:30 or 15/2.");
    }
}
