package org.eigenrail.network;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;

/**
 * The period, cut into the fewest equal ticks that make every line's interval a whole number of them. Lags are counted
 * in ticks, so that they stay whole numbers. Where every line runs once a period, a tick is the period.
 */
@API(status = INTERNAL)
public final class Ticks {
    private static final int MOST_IN_A_PERIOD = 1_000_000;

    /** The largest lag, which leaves an int room for a sum of two. */
    private static final long LONGEST_LAG = 1_000_000_000;

    private final ReferenceIndex index;
    private final int[] ofLine;
    private final int perPeriod;

    /** Refuses frequencies that have no usable common measure. */
    Ticks(List<Line> lines, ReferenceIndex index) {
        this.index = index;
        ofLine = new int[lines.size()];
        long common = 1;
        for (int line = 0; line < ofLine.length; line++) {
            Fraction frequency = lines.get(line).frequency();
            if (frequency.signum() <= 0) {
                throw refusal(lines, line, "Give a frequency of more than zero, such as 2 or 1/2.");
            }
            BigInteger runs = frequency.numerator().min(BigInteger.valueOf(MOST_IN_A_PERIOD + 1L));
            common *= runs.longValue() / runs.gcd(BigInteger.valueOf(common)).longValue();
            if (common > MOST_IN_A_PERIOD) {
                throw tooFine(lines, line);
            }
        }
        perPeriod = (int) common;
        for (int line = 0; line < ofLine.length; line++) {
            Fraction interval = Fraction.of(perPeriod).dividedBy(lines.get(line).frequency());
            if (interval.exceeds(Fraction.of(100L * MOST_IN_A_PERIOD))) {
                throw tooFine(lines, line);
            }
            ofLine[line] = (int) interval.floor();
        }
    }

    private static Refusal tooFine(List<Line> lines, int line) {
        return refusal(
                lines,
                line,
                "Its interval and those of the other lines have too fine a common measure. Give a rounder frequency, such as 3 or 1/2.");
    }

    private static Refusal refusal(List<Line> lines, int line, String cause) {
        return new Refusal(
                "Line " + Words.quote(lines.get(line).name()) + ": " + cause, new Refusal.Place("lines", line));
    }

    public int perPeriod() {
        return perPeriod;
    }

    /** Whether every route runs once a period. */
    public boolean areWholePeriods() {
        return perPeriod == 1 && Arrays.stream(ofLine).allMatch(interval -> interval == 1);
    }

    /** The ticks from one run of a route to the next. */
    public int interval(int route) {
        return index.line(route) < 0 ? perPeriod : ofLine[index.line(route)];
    }

    /** The greatest common divisor of two routes' intervals. */
    public int step(int route, int other) {
        return (int) greatestCommonDivisor(interval(route), interval(other));
    }

    /** The lag of a wait of one route for another that has so many vehicles; a headway counts none. */
    public int lag(int awaited, int waiting, int vehicles, int shift) {
        long lag = (long) vehicles * interval(awaited) + (shift == 0 ? 0 : (long) shift * step(awaited, waiting));
        if (Math.abs(lag) > LONGEST_LAG) {
            throw new Refusal(
                    "That is too many vehicles, or too large a shift, for the frequencies of this network. Give fewer, or rounder frequencies.");
        }
        return (int) lag;
    }

    /** How long a tick is at a period. */
    public Fraction length(Fraction period) {
        return perPeriod == 1 ? period : period.dividedBy(perPeriod);
    }

    public static long greatestCommonDivisor(long one, long other) {
        return other == 0 ? one : greatestCommonDivisor(other, one % other);
    }
}
