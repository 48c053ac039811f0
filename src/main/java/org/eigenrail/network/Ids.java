package org.eigenrail.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The ids of one of a network's lists, each with its index. */
final class Ids {
    private final String noun;
    private final Map<String, Integer> indexes;

    /** Refuses an id that is empty or used twice. */
    <T> Ids(String noun, List<T> items, Function<T, String> id) {
        this.noun = noun;
        indexes = new HashMap<>(2 * items.size());
        for (int i = 0; i < items.size(); i++) {
            String own = id.apply(items.get(i));
            if (own.isBlank()) {
                throw new Refusal("A " + noun + " has an empty id. Give it one.", new Refusal.Place(noun + "s", i));
            }
            if (indexes.put(own, i) != null) {
                throw new Refusal(
                        "Two " + noun + "s have the id " + Words.quote(own) + ". Give each its own.",
                        new Refusal.Place(noun + "s", i));
            }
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

    boolean containsKey(String id) {
        return indexes.containsKey(id);
    }

    int indexOf(String id) {
        Integer index = indexes.get(id);
        if (index == null) {
            throw new Refusal("There is no " + noun + " " + Words.quote(id) + "."
                    + Words.suggestion(id, indexes.keySet()) + " Correct the id, or add the " + noun + ".");
        }
        return index;
    }
}
