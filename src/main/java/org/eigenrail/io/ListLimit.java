package org.eigenrail.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** Refuses a text file whose lists are too long, by counting its bytes. Reading it would fill the memory before the limit was seen. */
final class ListLimit {
    /** No row or entry is shorter, so smaller files need no count. */
    private static final int SHORTEST_ITEM = 6;

    private static final int BUFFER = 1 << 16;

    private ListLimit() {}

    static void check(Path file, long size) throws IOException {
        check(file, size, Limits.MOST_ITEMS);
    }

    static void check(Path file, long size, int most) throws IOException {
        if (size <= (long) SHORTEST_ITEM * most) {
            return;
        }
        long braces = 0;
        long rows = 0;
        byte last = '\n';
        boolean json = false;
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = Files.newInputStream(file)) {
            for (int got = in.readNBytes(buffer, 0, BUFFER), piece = 0;
                    got > 0;
                    got = in.readNBytes(buffer, 0, BUFFER), piece++) {
                Cancellation.check();
                json |= piece == 0
                        && new String(buffer, 0, got, StandardCharsets.ISO_8859_1)
                                .matches("(?s)[\\s\\x00\\x80-\\xff]*\\{.*");
                for (int at = 0; at < got; at++) {
                    byte character = buffer[at];
                    braces += character == '{' ? 1 : 0;
                    // A row begins at the first byte after a line's end. Blank lines, and the zero bytes of UTF-16, do
                    // not count.
                    rows += (last == '\n' || last == '\r') && character != '\n' && character != '\r' && character != 0
                            ? 1
                            : 0;
                    last = character == 0 ? last : character;
                }
            }
        }
        if (json && braces > most) {
            checkLists(file, most);
        } else if (!json && rows > most + 1L) {
            throw new Refusal("The table has " + Words.count(rows, "row") + ", and may have at most "
                    + Words.count(most, "row") + " under its heading. Split the network.");
        }
    }

    private static void checkLists(Path file, int most) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
            for (parser.nextToken(); parser.nextToken() == JsonToken.FIELD_NAME; parser.skipChildren()) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    for (long items = 1; parser.nextToken() != JsonToken.END_ARRAY; items++, parser.skipChildren()) {
                        if (items > most) {
                            throw new Refusal(
                                    "line " + parser.currentTokenLocation().getLineNr() + ": There are more than "
                                            + Words.count(most, "item") + " among the " + Words.oneLine(name)
                                            + ", which is the limit for any list. Split the network.");
                        }
                    }
                }
            }
        } catch (JsonProcessingException broken) {
            // The reader says what is wrong with it, and where.
        }
    }
}
