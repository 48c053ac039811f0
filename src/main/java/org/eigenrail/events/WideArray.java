package org.eigenrail.events;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * An array of signed integers of 64 bits, or of 128 once it is widened. A path's length times the denominator of a
 * cycle ratio outgrows a long on a long line, but within the network's limits it cannot outgrow 128 bits. Arrays that
 * are combined must be equally wide, except for the factors of a product.
 */
final class WideArray {
    private final long[] lows;
    private long[] highs = {};
    private boolean wide;

    WideArray(int size) {
        lows = new long[size];
    }

    /** A wide array. */
    static WideArray of(BigInteger... values) {
        WideArray array = new WideArray(values.length);
        array.widen();
        for (int i = 0; i < values.length; i++) {
            array.highs[i] = values[i].shiftRight(Long.SIZE).longValueExact();
            array.lows[i] = values[i].longValue();
        }
        return array;
    }

    /** Keeps the values. Call it before any result could outgrow a long. */
    void widen() {
        if (!wide) {
            wide = true;
            highs = new long[lows.length];
            Arrays.setAll(highs, i -> lows[i] >> 63);
        }
    }

    BigInteger get(int i) {
        BigInteger low = BigInteger.valueOf(lows[i]);
        return wide
                ? BigInteger.valueOf(highs[i] + (lows[i] >>> 63))
                        .shiftLeft(Long.SIZE)
                        .add(low)
                : low;
    }

    /** Whether entry i lies from zero to below 2⁶¹, so that {@link #low} is all of it. */
    boolean isSmall(int i) {
        return (!wide || highs[i] == 0) && lows[i] >> 61 == 0;
    }

    long low(int i) {
        return lows[i];
    }

    /** {@code this[k] - this[i] - other[j]}, which must not be negative; it is negative if a long cannot hold it. */
    long excess(int k, int i, WideArray other, int j) {
        long low = lows[i] + other.lows[j];
        return !wide || highs[k] - highOfSum(i, other, j) - carry(lows[k], low) == 0 ? lows[k] - low : -1;
    }

    void clear(int i) {
        lows[i] = 0;
        if (wide) {
            highs[i] = 0;
        }
    }

    /** Adds {@code times * factors[j]} to entry i. */
    void addProduct(int i, long times, WideArray factors, int j) {
        long factorLow = factors.lows[j];
        long low = lows[i] + times * factorLow;
        if (wide) {
            highs[i] += times * factors.highs[j]
                    + Math.multiplyHigh(times, factorLow)
                    + ((factorLow >> 63) & times)
                    + carry(low, lows[i]);
        }
        lows[i] = low;
    }

    /** Compares {@code this[i] + other[j]} with {@code this[k]}. */
    int compareSum(int i, WideArray other, int j, int k) {
        long low = lows[i] + other.lows[j];
        if (!wide) {
            return Long.compare(low, lows[k]);
        }
        long high = highOfSum(i, other, j);
        return high != highs[k] ? Long.compare(high, highs[k]) : Long.compareUnsigned(low, lows[k]);
    }

    /** Sets entry k to {@code this[i] + other[j]}. */
    void setSum(int i, WideArray other, int j, int k) {
        if (wide) {
            highs[k] = highOfSum(i, other, j);
        }
        lows[k] = lows[i] + other.lows[j];
    }

    private long highOfSum(int i, WideArray other, int j) {
        return highs[i] + other.highs[j] + carry(lows[i] + other.lows[j], lows[i]);
    }

    private static long carry(long sum, long addend) {
        return Long.compareUnsigned(sum, addend) < 0 ? 1 : 0;
    }
}
