package org.eigenrail.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One JSON object on one line, with a space after each colon and comma, as people write it. */
final class JsonObject {
    private final List<String> fields = new ArrayList<>();

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String list(Stream<String> values) {
        return values.collect(Collectors.joining(", ", "[", "]"));
    }

    /** Adds a field whose value is JSON already; null leaves it out. */
    JsonObject raw(String name, @Nullable Object json) {
        if (json != null) {
            fields.add(quote(name) + ": " + json);
        }
        return this;
    }

    /** Adds a string; null leaves it out. */
    JsonObject text(String name, @Nullable String text) {
        return raw(name, text == null ? null : quote(text));
    }

    int size() {
        return fields.size();
    }

    JsonObject texts(String name, List<String> texts) {
        return raw(name, list(texts.stream().map(JsonObject::quote)));
    }

    /** Adds an object, unless it is empty. */
    <V> JsonObject map(String name, Map<String, V> values, Function<V, String> json) {
        JsonObject object = new JsonObject();
        values.forEach((key, value) -> object.raw(key, json.apply(value)));
        return raw(name, values.isEmpty() ? null : object);
    }

    @Override
    public String toString() {
        return "{" + String.join(", ", fields) + "}";
    }
}
