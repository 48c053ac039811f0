package org.eigenrail.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Keeps one string for each text that a large file repeats, such as a station's id. It is asked with the parser's own
 * characters, so a repeat makes no new object, as it would for a map.
 */
@API(status = INTERNAL)
public final class TextPool {
    private static final long FREE = 0;

    /** Open addressing, at most half full. A slot holds a text's hash, and below it the text's index plus one. */
    private long[] slots = new long[256];

    private String[] texts = new String[slots.length / 2];
    private int size;

    /** The string with these characters. */
    public String of(char[] characters, int offset, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + characters[offset + i];
        }
        int slot = home(hash);
        for (; slots[slot] != FREE; slot = after(slot)) {
            if (hashIn(slots[slot]) == hash && matches(texts[(int) slots[slot] - 1], characters, offset, length)) {
                return texts[(int) slots[slot] - 1];
            }
        }
        String text = new String(characters, offset, length);
        texts[size++] = text;
        slots[slot] = ((long) hash << Integer.SIZE) | size;
        if (size == texts.length) {
            grow();
        }
        return text;
    }

    private static boolean matches(String text, char[] characters, int offset, int length) {
        boolean same = text.length() == length;
        for (int i = 0; same && i < length; i++) {
            same = text.charAt(i) == characters[offset + i];
        }
        return same;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        texts = Arrays.copyOf(texts, old.length);
        for (long entry : old) {
            if (entry != FREE) {
                int slot = home(hashIn(entry));
                while (slots[slot] != FREE) {
                    slot = after(slot);
                }
                slots[slot] = entry;
            }
        }
    }

    private static int hashIn(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    /** Fibonacci hashing scatters texts that differ only in their last digit. */
    private int home(int hash) {
        return (hash * 0x9e3779b9) >>> (1 + Integer.numberOfLeadingZeros(slots.length));
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
