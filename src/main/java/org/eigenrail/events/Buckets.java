package org.eigenrail.events;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Numbers sorted into numbered buckets, in two flat arrays. Each bucket keeps the order in which its items came. */
public final class Buckets {
    private final int[] start;
    private final int[] items;

    private Buckets(int buckets, int count, IntUnaryOperator itemAt, IntUnaryOperator bucketOf) {
        start = new int[buckets + 1];
        items = new int[count];
        for (int i = 0; i < count; i++) {
            start[bucketOf.applyAsInt(itemAt.applyAsInt(i)) + 1]++;
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            start[bucket + 1] += start[bucket];
        }
        int[] next = start.clone();
        for (int i = 0; i < count; i++) {
            int item = itemAt.applyAsInt(i);
            items[next[bucketOf.applyAsInt(item)]++] = item;
        }
    }

    /** Sorts the numbers from 0 up to {@code count}. */
    public static Buckets of(int buckets, int count, IntUnaryOperator bucketOf) {
        return new Buckets(buckets, count, i -> i, bucketOf);
    }

    static Buckets of(int buckets, int[] order, IntUnaryOperator bucketOf) {
        return new Buckets(buckets, order.length, i -> order[i], bucketOf);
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
