package org.eigenrail.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.io.Note;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/**
 * Reads {@code .eigenrail} text. The first pass reads all but the lists, since the unit may come after them; the second
 * reads the lists one entry at a time, so that a large file needs no tree.
 */
public final class EigenrailReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(64).build())
            .build();
    private static final List<String> LISTS =
            List.of("stations", "routes", "lines", "connections", "headways", "trains", "sections");
    private static final Pattern START = Pattern.compile("\\s*\\{|(?s).{0,500}\"format\"\\s*:");

    private final Consumer<Note> notes;
    private final Map<String, List<Integer>> linesInFile = new HashMap<>();

    private EigenrailReader(Consumer<Note> notes) {
        this.notes = notes;
    }

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Throws a {@link Refusal} that names the line. */
    public static Network read(String text, Consumer<Note> notes) {
        try {
            return new EigenrailReader(notes).network(text);
        } catch (JsonProcessingException broken) {
            throw new Refusal(SyntaxError.describe(broken, text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private Network network(String text) throws IOException {
        Fields file = header(text);
        checkFormat(file);
        file.required("stations").items();
        file.required("routes").items();
        LISTS.forEach(list -> file.optional(list).ifPresent(Value::items));
        Entries entries = new Entries(file, notes);
        file.optional("timetable").ifPresent(timetable -> linesInFile.put("timetable", List.of(timetable.line())));
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() != JsonToken.START_ARRAY || !LISTS.contains(name)) {
                    parser.skipChildren();
                    continue;
                }
                List<Integer> lines = new ArrayList<>();
                linesInFile.put(name, lines);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    Cancellation.check();
                    Value entry = Value.read(parser, name);
                    lines.add(entry.line());
                    entries.add(entry);
                }
            }
        }
        Network.Builder network = entries.finish();
        try {
            return network.build();
        } catch (Refusal invalid) {
            throw new Refusal(invalid.place().map(this::line).orElse("") + invalid.getMessage());
        }
    }

    private String line(Refusal.Place place) {
        List<Integer> lines = linesInFile.get(place.list());
        return lines == null ? "" : "line " + lines.get(place.index()) + ": ";
    }

    private static Fields header(String text) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new Refusal("line " + parser.currentTokenLocation().getLineNr()
                        + ": An Eigenrail file begins with {. Check that this is one.");
            }
            Map<String, Value> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && LISTS.contains(name)) {
                    Value.add(
                            fields,
                            Value.skippedList(parser.currentTokenLocation().getLineNr(), name));
                    parser.skipChildren();
                } else {
                    Value.add(fields, Value.read(parser, name));
                }
            }
            if (parser.nextToken() != null) {
                throw new Refusal("line " + parser.currentTokenLocation().getLineNr()
                        + ": There is more text after the closing }. Remove it.");
            }
            return new Fields("file", 1, fields);
        }
    }

    private static void checkFormat(Fields file) {
        Value format = file.required("format");
        if (!Words.trim(format.text()).equalsIgnoreCase("eigenrail")) {
            throw format.refusal(Words.quote(format.text())
                    + " is another program's format. Open a file whose format is \"eigenrail\".");
        }
        Value version = file.required("version");
        int number = version.as(text -> Counts.parse(text, 1, 999_999_999));
        if (number > EigenrailWriter.VERSION) {
            throw version.refusal("This file is of version " + number + ", and this Eigenrail reads up to version "
                    + EigenrailWriter.VERSION + ". Open it with a newer Eigenrail.");
        }
    }
}
