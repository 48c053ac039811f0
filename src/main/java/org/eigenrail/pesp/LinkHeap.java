package org.eigenrail.pesp;

/** Links by a priority of zero or more, the highest first. What does not fit is dropped. */
final class LinkHeap {
    private final long[] keys;
    private int size;

    LinkHeap(int capacity) {
        keys = new long[capacity];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int link, float priority) {
        if (size < keys.length) {
            // The bits of a positive float sort as the number does.
            long key = ((long) Float.floatToRawIntBits(priority) << Integer.SIZE) | link;
            int at = size++;
            for (; at > 0 && keys[(at - 1) / 2] < key; at = (at - 1) / 2) {
                keys[at] = keys[(at - 1) / 2];
            }
            keys[at] = key;
        }
    }

    int take() {
        int link = (int) keys[0];
        long last = keys[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= last) {
                break;
            }
            keys[at] = keys[child];
        }
        keys[at] = last;
        return link;
    }
}
