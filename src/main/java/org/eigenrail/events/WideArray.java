package org.eigenrail.events;

import java.math.BigInteger;

/**
 * An array of 128-bit signed integers. A path's length times the denominator of a cycle ratio outgrows a long on a
 * long line, but within the network's limits it cannot outgrow these.
 */
final class WideArray {
    /** The high half of each number, then its low half. */
    private final long[] halves;

    WideArray(int size) {
        halves = new long[2 * size];
    }

    static WideArray of(BigInteger... values) {
        WideArray array = new WideArray(values.length);
        for (int i = 0; i < values.length; i++) {
            array.halves[2 * i] = values[i].shiftRight(Long.SIZE).longValueExact();
            array.halves[2 * i + 1] = values[i].longValue();
        }
        return array;
    }

    BigInteger get(int i) {
        long low = halves[2 * i + 1];
        return BigInteger.valueOf(halves[2 * i] + (low >>> 63))
                .shiftLeft(Long.SIZE)
                .add(BigInteger.valueOf(low));
    }

    /** Whether entry i lies from zero to below 2⁶¹, so that {@link #low} is all of it. */
    boolean isSmall(int i) {
        return halves[2 * i] == 0 && halves[2 * i + 1] >> 61 == 0;
    }

    long low(int i) {
        return halves[2 * i + 1];
    }

    /** {@code this[k] - this[i] - other[j]}, which must not be negative; it is negative if a long cannot hold it. */
    long excess(int k, int i, WideArray other, int j) {
        long low = halves[2 * i + 1] + other.halves[2 * j + 1];
        long high = halves[2 * i] + other.halves[2 * j] + carry(low, halves[2 * i + 1]);
        return halves[2 * k] - high - carry(halves[2 * k + 1], low) == 0 ? halves[2 * k + 1] - low : -1;
    }

    void clear(int i) {
        halves[2 * i] = 0;
        halves[2 * i + 1] = 0;
    }

    /** Adds {@code times * factors[j]} to entry i; {@code times} is not negative. */
    void addProduct(int i, long times, WideArray factors, int j) {
        long factorLow = factors.halves[2 * j + 1];
        long high = times * factors.halves[2 * j] + Math.multiplyHigh(times, factorLow) + ((factorLow >> 63) & times);
        long low = halves[2 * i + 1] + times * factorLow;
        halves[2 * i] += high + carry(low, halves[2 * i + 1]);
        halves[2 * i + 1] = low;
    }

    /** Compares {@code this[i] + other[j]} with {@code this[k]}. */
    int compareSum(int i, WideArray other, int j, int k) {
        long low = halves[2 * i + 1] + other.halves[2 * j + 1];
        long high = halves[2 * i] + other.halves[2 * j] + carry(low, halves[2 * i + 1]);
        return high != halves[2 * k] ? Long.compare(high, halves[2 * k]) : Long.compareUnsigned(low, halves[2 * k + 1]);
    }

    /** Sets entry k to {@code this[i] + other[j]}. */
    void setSum(int i, WideArray other, int j, int k) {
        long low = halves[2 * i + 1] + other.halves[2 * j + 1];
        halves[2 * k] = halves[2 * i] + other.halves[2 * j] + carry(low, halves[2 * i + 1]);
        halves[2 * k + 1] = low;
    }

    private static long carry(long sum, long addend) {
        return Long.compareUnsigned(sum, addend) < 0 ? 1 : 0;
    }
}
