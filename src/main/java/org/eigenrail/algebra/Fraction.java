package org.eigenrail.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number in lowest terms. It is held in two longs while it fits, because a timetable has one per
 * route, and in big integers beyond that, so that nothing overflows.
 */
public final class Fraction implements Comparable<Fraction> {
    public static final Fraction ZERO = new Fraction(0, 1, null);
    public static final Fraction ONE = new Fraction(1, 1, null);

    /** Parts of at most this many bits can be added and negated in a long. */
    private static final int SMALL_BITS = 62;

    private record Big(BigInteger numerator, BigInteger denominator) {}

    private final long numerator;
    private final long denominator;
    private final @Nullable Big big;

    private Fraction(long numerator, long denominator, @Nullable Big big) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    public static Fraction of(long whole) {
        return of(whole, 1);
    }

    public static Fraction of(long numerator, long denominator) {
        if (denominator <= 0 || bits(numerator) > SMALL_BITS || bits(denominator) > SMALL_BITS) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        if (denominator == 1) {
            return new Fraction(numerator, 1, null);
        }
        long common = gcd(Math.abs(numerator), denominator);
        return new Fraction(numerator / common, denominator / common, null);
    }

    public static Fraction of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        BigInteger top = numerator.divide(common);
        BigInteger bottom = denominator.divide(common);
        return top.abs().bitLength() <= SMALL_BITS && bottom.bitLength() <= SMALL_BITS
                ? new Fraction(top.longValue(), bottom.longValue(), null)
                : new Fraction(0, 1, new Big(top, bottom));
    }

    public static Fraction of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? of(decimal.toBigIntegerExact(), BigInteger.ONE)
                : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(numerator) : big.numerator();
    }

    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(denominator) : big.denominator();
    }

    public Fraction plus(Fraction other) {
        if (big == null && other.big == null && denominator == other.denominator) {
            return of(numerator + other.numerator, denominator);
        }
        if (productsFit(other)) {
            return of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        return of(
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
                denominator().multiply(other.denominator()));
    }

    public Fraction plus(long whole) {
        return whole == 0 ? this : plus(of(whole));
    }

    public Fraction minus(Fraction other) {
        return plus(other.negate());
    }

    public Fraction negate() {
        return big == null
                ? new Fraction(-numerator, denominator, null)
                : of(numerator().negate(), denominator());
    }

    public Fraction times(Fraction other) {
        if (productsFit(other) && bits(numerator) + bits(other.numerator) <= SMALL_BITS) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    public Fraction times(long whole) {
        return whole == 1 ? this : times(of(whole));
    }

    public Fraction dividedBy(Fraction other) {
        return productsFit(other)
                ? of(numerator * other.denominator, denominator * other.numerator)
                : of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
    }

    public Fraction dividedBy(long whole) {
        return dividedBy(of(whole));
    }

    /** The largest multiple of a positive step that is not above this. */
    public Fraction floorTo(Fraction step) {
        Fraction steps = dividedBy(step);
        if (steps.big == null) {
            return step.times(Math.floorDiv(steps.numerator, steps.denominator));
        }
        BigInteger top = steps.numerator();
        return step.times(of(top.subtract(top.mod(steps.denominator())), steps.denominator()));
    }

    /** The smallest multiple of a positive step that is not below this. */
    public Fraction ceilTo(Fraction step) {
        return negate().floorTo(step).negate();
    }

    /** The remainder, from zero up to but not including the positive modulus. */
    public Fraction mod(Fraction modulus) {
        return minus(floorTo(modulus));
    }

    /** The smallest number of which this and another are both whole multiples. Both must be positive. */
    public Fraction leastCommonMultiple(Fraction other) {
        return times(of(dividedBy(other).denominator(), BigInteger.ONE));
    }

    /** The largest number of which this and another are both whole multiples. This one must be positive. */
    public Fraction commonMeasure(Fraction other) {
        return dividedBy(of(other.dividedBy(this).denominator(), BigInteger.ONE));
    }

    public long floor() {
        return big == null
                ? Math.floorDiv(numerator, denominator)
                : floorTo(ONE).numerator().longValueExact();
    }

    public long ceil() {
        return -negate().floor();
    }

    /** The nearest whole number; a half goes up. */
    public long round() {
        return isWhole() ? floor() : plus(of(1, 2)).floor();
    }

    public boolean isWhole() {
        return big == null ? denominator == 1 : big.denominator().equals(BigInteger.ONE);
    }

    public int signum() {
        return big == null ? Long.signum(numerator) : big.numerator().signum();
    }

    public boolean exceeds(Fraction other) {
        return compareTo(other) > 0;
    }

    public Fraction min(Fraction other) {
        return exceeds(other) ? other : this;
    }

    public Fraction max(Fraction other) {
        return other.exceeds(this) ? other : this;
    }

    /** For drawing only: no answer may rest on it. */
    public double toDouble() {
        return big == null ? (double) numerator / denominator : decimal(20).doubleValue();
    }

    /** This number rounded to at most so many decimals. */
    public BigDecimal decimal(int places) {
        return new BigDecimal(numerator())
                .divide(new BigDecimal(denominator()), places, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    /** The decimal that is exactly this number, if one has at most so many places. */
    public Optional<String> exactDecimal(int places) {
        if (isWhole()) {
            return Optional.of(toString());
        }
        BigDecimal rounded = decimal(places);
        return of(rounded).equals(this) ? Optional.of(rounded.toPlainString()) : Optional.empty();
    }

    @Override
    public int compareTo(Fraction other) {
        if (big == null && other.big == null && denominator == other.denominator) {
            return Long.compare(numerator, other.numerator);
        }
        return productsFit(other)
                ? Long.compare(numerator * other.denominator, other.numerator * denominator)
                : numerator()
                        .multiply(other.denominator())
                        .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction that
                && numerator == that.numerator
                && denominator == that.denominator
                && Objects.equals(big, that.big);
    }

    @Override
    public int hashCode() {
        return big == null ? 31 * Long.hashCode(numerator) + Long.hashCode(denominator) : big.hashCode();
    }

    /** {@code 5} or {@code 8/3}. */
    @Override
    public String toString() {
        return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
    }

    private boolean productsFit(Fraction other) {
        return big == null
                && other.big == null
                && bits(Math.abs(numerator) | denominator) + bits(other.denominator) <= SMALL_BITS
                && bits(other.numerator) + bits(denominator) <= SMALL_BITS;
    }

    private static int bits(long value) {
        return value == Long.MIN_VALUE ? Long.SIZE : Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    /** Stein's binary method, which shifts and subtracts where Euclid's would divide. Neither number is negative. */
    private static long gcd(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        int commonTwos = Long.numberOfTrailingZeros(a | b);
        // One division first, since a numerator in milliseconds is mostly far larger than its denominator.
        long other = a % b;
        long odd = b >> Long.numberOfTrailingZeros(b);
        while (other != 0) {
            other >>= Long.numberOfTrailingZeros(other);
            long difference = Math.abs(other - odd);
            odd = Math.min(odd, other);
            other = difference;
        }
        return odd << commonTwos;
    }
}
