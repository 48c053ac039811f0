package org.eigenrail.events;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Numbers sorted into numbered buckets, in two flat arrays. Each bucket keeps the order in which its items came. */
public final class Buckets {
    private final int[] start;
    private final int[] items;

    /** Sorts numbers by their entries in {@code bucketOf}. */
    Buckets(int buckets, int[] numbers, int[] bucketOf) {
        start = new int[buckets + 1];
        items = new int[numbers.length];
        for (int number : numbers) {
            start[bucketOf[number] + 1]++;
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            start[bucket + 1] += start[bucket];
        }
        int[] next = start.clone();
        for (int number : numbers) {
            items[next[bucketOf[number]]++] = number;
        }
    }

    /** Sorts the numbers from 0 up to {@code count}. */
    public static Buckets of(int buckets, int count, IntUnaryOperator bucketOf) {
        int[] numbers = new int[count];
        int[] keys = new int[count];
        for (int number = 0; number < count; number++) {
            numbers[number] = number;
            keys[number] = bucketOf.applyAsInt(number);
        }
        return new Buckets(buckets, numbers, keys);
    }

    public int count() {
        return start.length - 1;
    }

    /** A bucket's items stand at the positions from its start up to the start of the next. */
    public int start(int bucket) {
        return start[bucket];
    }

    public int item(int position) {
        return items[position];
    }

    public int size(int bucket) {
        return start[bucket + 1] - start[bucket];
    }

    public IntStream stream(int bucket) {
        return Arrays.stream(items, start[bucket], start[bucket + 1]);
    }
}
