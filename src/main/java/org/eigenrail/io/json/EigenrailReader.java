package org.eigenrail.io.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eigenrail.io.Note;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/** Reads {@code .eigenrail} text, in one pass unless the unit comes after the lists. */
public final class EigenrailReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(64).build())
            .build();
    private static final Pattern START = Pattern.compile("\\s*\\{|(?s).{0,500}\"format\"\\s*:");

    private EigenrailReader() {}

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Throws a {@link Refusal} that names the line. */
    public static Network read(String text, Consumer<Note> notes) {
        try {
            return read(text, Unit.MINUTES, notes);
        } catch (JsonProcessingException broken) {
            throw new Refusal(SyntaxError.describe(broken, text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The lists are read in the unit that the file has stated by then, else in the expected one. */
    private static Network read(String text, Unit expected, Consumer<Note> notes) throws IOException {
        List<Value> fields = new ArrayList<>();
        ListReader lists = null;
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new Refusal("line " + parser.currentTokenLocation().getLineNr()
                        + ": An Eigenrail file begins with {. Check that this is one.");
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && ListReader.NAMES.contains(name)) {
                    fields.add(Value.skippedList(parser.currentTokenLocation().getLineNr(), name));
                    lists = lists != null
                            ? lists
                            : new ListReader(unitSoFar(fields).orElse(expected));
                    lists.read(parser, name);
                } else {
                    fields.add(Value.read(parser, name));
                }
            }
            if (parser.nextToken() != null) {
                throw new Refusal("line " + parser.currentTokenLocation().getLineNr()
                        + ": There is more text after the closing }. Remove it.");
            }
        }
        Fields file = new Fields("file", 1, Value.distinct(fields));
        checkFormat(file);
        file.required("stations").items();
        file.required("routes").items();
        ListReader.NAMES.forEach(list -> file.optional(list).ifPresent(Value::items));
        Unit unit = file.optional("unit", EigenrailReader::unit).orElse(Unit.MINUTES);
        return requireNonNull(lists).unit() == unit ? lists.network(file, notes) : read(text, unit, notes);
    }

    private static Optional<Unit> unitSoFar(List<Value> fields) {
        return fields.stream()
                .filter(field -> field.name().equals("unit") && field.isText())
                .findFirst()
                .flatMap(field -> Unit.named(field.text()));
    }

    private static Unit unit(String text) {
        return Unit.named(text)
                .orElseThrow(() -> new Refusal(Words.quote(text) + " is not a unit. Use seconds, minutes or hours."));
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
