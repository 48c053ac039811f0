package org.eigenrail.io.netzgrafik;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** An object of a Netzgrafik, which can be read with complaints that name it, and changed in place. */
record NetzgrafikObject(String place, ObjectNode json) {
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private static final int DECIMALS = 6;

    /** {@code text} must be valid JSON. */
    static NetzgrafikObject parse(String text) {
        try {
            if (JSON.readTree(text) instanceof ObjectNode object) {
                return new NetzgrafikObject("the file", object);
            }
            throw new Refusal("A Netzgrafik begins with {. Export it again from Netzgrafik-Editor.");
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    Refusal refusal(String field, String cause) {
        return new Refusal(place + ", " + Words.quote(field) + ": " + cause);
    }

    boolean has(String field) {
        return json.hasNonNull(field);
    }

    /** The objects of a list, or none if the field is missing. */
    List<NetzgrafikObject> list(String field) {
        if (has(field) && !json.get(field).isArray()) {
            throw refusal(field, "A list is needed here. Put the entries between [ and ].");
        }
        List<NetzgrafikObject> entries = new ArrayList<>();
        for (JsonNode item : json.path(field)) {
            if (!(item instanceof ObjectNode object)) {
                throw refusal(field, "Entry " + (entries.size() + 1) + " is no object. Remove it.");
            }
            entries.add(new NetzgrafikObject(
                    field
                            + (item.has("id")
                                    ? " with id " + item.get("id").asText()
                                    : ", entry " + (entries.size() + 1)),
                    object));
        }
        return entries;
    }

    /** A list's objects by their ids, in file order. */
    Map<Long, NetzgrafikObject> byId(String field) {
        Map<Long, NetzgrafikObject> entries = new LinkedHashMap<>();
        for (NetzgrafikObject entry : list(field)) {
            if (entries.putIfAbsent(entry.id(), entry) != null) {
                throw entry.refusal("id", "It is used twice. Give each its own.");
            }
        }
        return entries;
    }

    /** An object within, or an empty one that belongs to nothing. */
    NetzgrafikObject part(String field) {
        return new NetzgrafikObject(
                place + ", " + field, json.get(field) instanceof ObjectNode object ? object : JSON.createObjectNode());
    }

    long id() {
        return whole("id");
    }

    long whole(String field) {
        return number(field).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    BigDecimal number(String field) {
        try {
            BigDecimal number = Decimals.parse(json.path(field).asText("")).stripTrailingZeros();
            if (number.precision() - number.scale() > 15) {
                throw new Refusal("The number is too large. Correct it.");
            }
            return number;
        } catch (Refusal refusal) {
            throw refusal(field, refusal.getMessage());
        }
    }

    /** A number of minutes, in milliseconds. */
    long millis(String field) {
        long millis = Fraction.of(number(field).setScale(DECIMALS + 3, RoundingMode.HALF_UP))
                .times(Unit.MINUTES.millis())
                .min(Fraction.of(Limits.LONGEST + 1))
                .max(Fraction.of(-Limits.LONGEST - 1))
                .round();
        if (Math.abs(millis) > Limits.LONGEST) {
            throw refusal(field, "It is more than " + Limits.LONGEST_HOURS + " hours. Give minutes.");
        }
        return millis;
    }

    long millis(String field, long usual) {
        return has(field) ? millis(field) : usual;
    }

    String text(String field) {
        return Words.trim(Words.oneLine(has(field) ? json.get(field).asText("") : ""));
    }

    /** What a table has under the id in a field. */
    NetzgrafikObject lookUp(String field, Map<Long, NetzgrafikObject> table, String list) {
        return Optional.ofNullable(table.get(whole(field)))
                .orElseThrow(() -> refusal(
                        field,
                        "There is no " + whole(field) + " among the " + list + ". Correct the id, or add it there."));
    }

    /** Writes milliseconds as minutes. */
    NetzgrafikObject putMinutes(String field, Fraction millis) {
        Fraction minutes = Unit.MINUTES.count(millis);
        if (minutes.isWhole()) {
            json.put(field, minutes.floor());
        } else {
            json.put(field, minutes.decimal(DECIMALS));
        }
        return this;
    }

    /** The object within, which is made if it is missing. */
    NetzgrafikObject within(String field) {
        return new NetzgrafikObject(
                place, json.get(field) instanceof ObjectNode object ? object : json.putObject(field));
    }

    /** Appends an object with this id to a list. */
    NetzgrafikObject add(String field, long id) {
        return new NetzgrafikObject(
                field,
                (json.get(field) instanceof ArrayNode list ? list : json.putArray(field))
                        .addObject()
                        .put("id", id));
    }

    /** Appends an object with an id that the list does not have yet. */
    NetzgrafikObject add(String field) {
        return add(
                field,
                list(field).stream().mapToLong(NetzgrafikObject::id).max().orElse(-1) + 1);
    }

    void remove(String field, Predicate<NetzgrafikObject> unwanted) {
        List<NetzgrafikObject> entries = list(field);
        for (int at = entries.size() - 1; at >= 0; at--) {
            if (unwanted.test(entries.get(at))) {
                ((ArrayNode) json.get(field)).remove(at);
            }
        }
    }

    /** Entries are told apart by what they are, not by what they hold now. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof NetzgrafikObject that && json == that.json;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(json);
    }
}
