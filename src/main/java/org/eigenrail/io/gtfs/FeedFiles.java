package org.eigenrail.io.gtfs;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** The tables of a feed, in a zip or a folder, at the top or in a folder within. They are streamed, never held. */
final class FeedFiles implements Closeable {
    private static final long LARGEST_GIGABYTES = 20;
    private static final int DEEPEST = 4;
    private static final String ANCHOR = "stop_times.txt";

    /** One row, read by column name. */
    static final class Row {
        private final Map<String, Integer> columns = new HashMap<>();
        private List<String> cells = List.of();

        /** Empty where the column is missing. */
        String text(String column) {
            int at = columns.getOrDefault(column, -1);
            return at < 0 || at >= cells.size() ? "" : cells.get(at).strip();
        }

        <T> T read(String column, String expected, Function<String, T> reading) {
            try {
                return reading.apply(text(column));
            } catch (NumberFormatException | DateTimeException wrong) {
                throw new Refusal(column + " is " + Words.quote(text(column)) + ". It must be " + expected + ".");
            }
        }

        int number(String column) {
            // Data tools save 3 as 3.0.
            return read(
                    column,
                    "a whole number",
                    text -> Integer.parseInt(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text));
        }

        LocalDate date(String column) {
            return read(
                    column,
                    "a date such as 20260317",
                    text -> LocalDate.parse(text.replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE));
        }

        /** Seconds from the start of the service day, or -1 for an empty cell. */
        int time(String column) {
            return text(column).isEmpty() ? -1 : read(column, "a time such as 25:30:00", Row::seconds);
        }

        private static int seconds(String text) {
            int first = text.indexOf(':');
            int second = text.indexOf(':', first + 1);
            if (first < 1 || first > 3) {
                throw new NumberFormatException(text);
            }
            int minutes = Integer.parseUnsignedInt(text, first + 1, second < 0 ? text.length() : second, 10);
            int seconds = second < 0 ? 0 : Integer.parseUnsignedInt(text, second + 1, text.length(), 10);
            if (minutes < 0 || minutes > 59 || seconds < 0 || seconds > 60) {
                throw new NumberFormatException(text);
            }
            return 3600 * Integer.parseUnsignedInt(text, 0, first, 10) + 60 * minutes + seconds;
        }
    }

    private final @Nullable ZipFile zip;
    private final Map<String, String> paths = new HashMap<>();
    private final Charset charset;

    FeedFiles(Path feed, Charset charset) throws IOException {
        this.charset = charset;
        // Names that are not marked as UTF-8 must not stop the reading.
        zip = Files.isDirectory(feed) ? null : new ZipFile(feed.toFile(), StandardCharsets.ISO_8859_1);
        List<String> all;
        if (zip == null) {
            try (Stream<Path> files = Files.walk(feed, DEEPEST)) {
                all = files.map(Path::toString).toList();
            }
        } else {
            all = zip.stream().map(ZipEntry::getName).toList();
        }
        String folder = all.stream()
                .filter(path -> name(path).equals(ANCHOR))
                .min(Comparator.comparing(String::length).thenComparing(path -> path))
                .map(FeedFiles::folder)
                .orElse("");
        all.stream().filter(path -> folder(path).equals(folder)).forEach(path -> paths.put(name(path), path));
    }

    private static String folder(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static String name(String path) {
        return path.substring(folder(path).length()).toLowerCase(Locale.ROOT);
    }

    boolean has(String table) {
        return paths.containsKey(table);
    }

    void each(String table, List<String> required, Consumer<Row> visit) throws IOException {
        each(table, required, share -> {}, visit);
    }

    /** A {@link Refusal} from {@code visit} gets the table and the line put before it. */
    void each(String table, List<String> required, DoubleConsumer progress, Consumer<Row> visit) throws IOException {
        String path = paths.get(table);
        if (path == null) {
            throw new Refusal("This is a " + (zip == null ? "folder" : "zip") + " with no " + table
                    + " in it, which a GTFS feed must have. Open a whole feed, or the file of a network.");
        }
        long size = zip == null ? Files.size(Path.of(path)) : zip.getEntry(path).getSize();
        if (size > LARGEST_GIGABYTES * 1_000_000_000) {
            throw new Refusal(table + " is larger than " + LARGEST_GIGABYTES
                    + " GB when unpacked. Use a feed of a smaller area.");
        }
        long line = 1;
        try (InputStream bytes =
                        zip == null ? Files.newInputStream(Path.of(path)) : zip.getInputStream(zip.getEntry(path));
                CsvReader<CsvRecord> reader = CsvReader.builder()
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .detectBomHeader(true)
                        .ofCsvRecord(new Counted(bytes, size, progress), charset)) {
            Row row = new Row();
            for (CsvRecord record : reader) {
                line = record.getStartingLineNumber();
                row.cells = record.getFields();
                if (row.columns.isEmpty()) {
                    readHeading(row, required);
                } else if (!row.cells.stream().allMatch(String::isBlank)) {
                    visit.accept(row);
                }
            }
        } catch (Refusal refusal) {
            throw new Refusal(table + ", line " + line + ": " + refusal.getMessage());
        } catch (CsvParseException | UncheckedIOException broken) {
            Cancellation.check();
            throw new Refusal(table + ", after line " + line
                    + ": The text is damaged, or a quotation mark is not closed. Get the feed again.");
        }
    }

    private static void readHeading(Row row, List<String> required) {
        for (int i = 0; i < row.cells.size(); i++) {
            row.columns.putIfAbsent(row.cells.get(i).strip().toLowerCase(Locale.ROOT), i);
        }
        for (String column : required) {
            if (!row.columns.containsKey(column)) {
                throw new Refusal("There is no column " + column
                        + ". Add it to the heading, whose names are separated by commas.");
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }

    /** Reports progress, and stops a zip that unpacks to more than it declares. */
    private static final class Counted extends FilterInputStream {
        private final long size;
        private final DoubleConsumer progress;
        private long count;

        Counted(InputStream in, long size, DoubleConsumer progress) {
            super(in);
            this.size = size;
            this.progress = progress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Cancellation.check();
            int read = super.read(buffer, offset, length);
            count += Math.max(0, read);
            if (count > size) {
                throw new IOException("longer than declared");
            }
            progress.accept((double) count / Math.max(1, size));
            return read;
        }
    }
}
