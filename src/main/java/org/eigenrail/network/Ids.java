package org.eigenrail.network;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The ids of one of a network's lists, each with its index. A map would cost two objects for each of a million routes. */
final class Ids {
    private static final long FREE = 0;

    private final String noun;
    private final int size;
    private final IntFunction<String> idAt;

    /** Open addressing, at most half full. A slot holds an id's hash, and below it the index plus one. */
    private final long[] slots;

    /** Refuses an id that is empty or used twice. */
    <T> Ids(String noun, List<T> items, Function<T, String> id) {
        this.noun = noun;
        size = items.size();
        idAt = index -> id.apply(items.get(index));
        slots = new long[4 * Integer.highestOneBit(size + 1)];
        for (int i = 0; i < size; i++) {
            String own = id.apply(items.get(i));
            if (own.isBlank()) {
                throw new Refusal("A " + noun + " has an empty id. Give it one.", new Refusal.Place(noun + "s", i));
            }
            int slot = slotFor(own);
            if (slots[slot] != FREE) {
                throw new Refusal(
                        "Two " + noun + "s have the id " + Words.quote(own) + ". Give each its own.",
                        new Refusal.Place(noun + "s", i));
            }
            slots[slot] = ((long) own.hashCode() << Integer.SIZE) | (i + 1);
        }
    }

    /** The wanted id if it is free, else the first of {@code id#2}, {@code id#3} and so on that is. */
    static String fresh(String wanted, Predicate<String> taken) {
        String id = wanted;
        for (int n = 2; taken.test(id); n++) {
            id = wanted + "#" + n;
        }
        return id;
    }

    boolean contains(String id) {
        return slots[slotFor(id)] != FREE;
    }

    int indexOf(String id) {
        int index = (int) slots[slotFor(id)] - 1;
        if (index < 0) {
            throw new Refusal("There is no " + noun + " " + Words.quote(id) + "."
                    + Words.suggestion(
                            id, IntStream.range(0, size).mapToObj(idAt).toList())
                    + " Correct the id, or add the " + noun + ".");
        }
        return index;
    }

    /** The slot that holds an id, or the free one where it would go. */
    private int slotFor(String id) {
        int hash = id.hashCode();
        // Fibonacci hashing scatters ids that differ only in their last digit.
        int slot = (hash * 0x9e3779b9) >>> (1 + Integer.numberOfLeadingZeros(slots.length));
        while (slots[slot] != FREE
                && (slots[slot] >> Integer.SIZE != hash
                        || !idAt.apply((int) slots[slot] - 1).equals(id))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
