package org.eigenrail.pesp;

/** Divisors and multiples of whole numbers. */
final class IntMath {
    private IntMath() {}

    static int greatestCommonDivisor(int one, int other) {
        return other == 0 ? one : greatestCommonDivisor(other, one % other);
    }

    static int leastCommonMultiple(int one, int other) {
        return one / greatestCommonDivisor(one, other) * other;
    }
}
