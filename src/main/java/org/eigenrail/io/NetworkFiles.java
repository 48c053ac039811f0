package org.eigenrail.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;
import org.eigenrail.io.gtfs.Feed;
import org.eigenrail.io.gtfs.FeedOptions;
import org.eigenrail.io.gtfs.FeedReader;
import org.eigenrail.io.json.EigenrailWriter;
import org.eigenrail.io.matrix.MatrixReader;
import org.eigenrail.io.matrix.NamedMatrix;
import org.eigenrail.io.table.DelimitedText;
import org.eigenrail.io.table.DemandTable;
import org.eigenrail.io.table.RouteRows;
import org.eigenrail.io.table.RouteTable;
import org.eigenrail.io.table.StationTable;
import org.eigenrail.io.table.TableFiles;
import org.eigenrail.io.table.XlsxTable;
import org.eigenrail.network.Demand;
import org.eigenrail.network.Network;
import org.eigenrail.network.PassengerEdits;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/** Reads and writes networks in every supported format. */
public final class NetworkFiles {
    public static final String EXTENSION = "eigenrail";

    /** For messages. */
    public static final String EXTENSIONS = ".eigenrail, .csv, .tsv or .xlsx";

    private static final int LARGEST_MEGABYTES = 500;
    private static final int PIECE = 1 << 18;

    /** Reading holds at least this many copies of a file. */
    private static final int COPIES = 4;

    private static final String TOO_LITTLE_MEMORY = "There is not enough memory for this file. " + Words.MORE_MEMORY;

    /** What a file is, before its text is known. */
    private enum Container {
        TEXT,
        WORKBOOK,
        FEED
    }

    @FunctionalInterface
    private interface Reading<T> {
        T read() throws IOException;
    }

    private NetworkFiles() {}

    /** The part of a file's name after the last dot, in small letters. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    public static Loaded read(Path file, ReadOptions options) throws FileProblem {
        return read(file, options, share -> {});
    }

    /** Reads an {@code .eigenrail} file, a route table, a matrix or a GTFS feed, and tells them apart by their content. */
    public static Loaded read(Path file, ReadOptions options, DoubleConsumer progress) throws FileProblem {
        List<Note> notes = new ArrayList<>();
        Network network = guarded(file, () -> {
            if (container(file) == Container.FEED) {
                if (options.unit() != null || options.twoWay() != null) {
                    notes.add(Note.of("A feed states its own times and directions, so those options were not used."));
                }
                return FeedReader.read(
                                file,
                                options.feed(),
                                requireNonNullElse(options.encoding(), StandardCharsets.UTF_8),
                                notes::add,
                                progress)
                        .withName(stem(file));
            }
            if (!options.feed().equals(FeedOptions.NONE)) {
                notes.add(Note.of("The file is not a GTFS feed, so the options for feeds were not used."));
            }
            String text = text(file, options, NetworkText.ROUTES, notes::add);
            NetworkText kind = kind(file, text, options);
            Network read = kind.read(text, options, notes::add);
            return kind == NetworkText.EIGENRAIL ? read : read.withName(stem(file));
        });
        Loaded placed = options.stations() == null
                ? new Loaded(network, List.of())
                : readPositions(options.stations(), network, options);
        notes.addAll(placed.notes());
        Loaded whole = options.demand() == null
                ? new Loaded(placed.network(), List.of())
                : readDemand(options.demand(), placed.network(), options);
        notes.addAll(whole.notes());
        return new Loaded(whole.network(), notes);
    }

    /** Gives a network the demand of a table or a matrix, in place of its own. */
    public static Loaded readDemand(Path file, Network network, ReadOptions options) throws FileProblem {
        List<Note> notes = new ArrayList<>();
        List<Demand> demand = guarded(
                file,
                () -> DemandTable.read(
                        text(
                                file,
                                options,
                                own -> DelimitedText.read(own, DemandTable::isHeading).rows().stream()
                                        .anyMatch(DemandTable::isHeading),
                                notes::add),
                        network,
                        notes::add));
        return new Loaded(
                PassengerEdits.change("", passengers -> passengers.withDemand(demand))
                        .apply(network),
                notes);
    }

    private static NetworkText kind(Path file, String text, ReadOptions options) {
        return extension(file).equals(EXTENSION)
                ? NetworkText.EIGENRAIL
                : options.columns() != null ? NetworkText.ROUTES : NetworkText.of(text);
    }

    public static boolean isFeed(Path file) throws FileProblem {
        return guarded(file, () -> container(file) == Container.FEED);
    }

    /** A feed's routes and dates, to choose among. */
    public static Feed survey(Path file) throws FileProblem {
        return guarded(file, () -> FeedReader.survey(file));
    }

    /** The text of a file that is no feed; of a workbook, its table of routes. */
    public static String text(Path file, ReadOptions options) throws FileProblem {
        return guarded(file, () -> text(file, options, NetworkText.ROUTES, note -> {}));
    }

    /** The matrix in a file, with any negative entries; empty if the file holds something else. */
    public static Optional<NamedMatrix> readMatrix(Path file, ReadOptions options) throws FileProblem {
        return guarded(
                file,
                () -> container(file) == Container.FEED
                        ? Optional.empty()
                        : Optional.of(text(file, options, NetworkText.MATRIX, note -> {}))
                                .filter(text -> kind(file, text, options) == NetworkText.MATRIX)
                                .map(text ->
                                        MatrixReader.square(text, requireNonNullElse(options.unit(), Unit.MINUTES))));
    }

    /** Gives a network's stations the positions that a table lists. */
    public static Loaded readPositions(Path file, Network network, ReadOptions options) throws FileProblem {
        List<Note> notes = new ArrayList<>();
        return new Loaded(
                guarded(
                        file,
                        () -> StationTable.apply(
                                DelimitedText.read(
                                        text(file, options, NetworkText.POSITIONS, notes::add),
                                        StationTable::isHeading),
                                network,
                                notes::add)),
                notes);
    }

    /** Whether a file is a table of station positions, and not one of routes. */
    public static boolean holdsPositions(Path file) {
        try {
            return !extension(file).equals(EXTENSION)
                    && !isFeed(file)
                    && NetworkText.of(text(file, ReadOptions.NONE)) == NetworkText.POSITIONS;
        } catch (FileProblem unreadable) {
            return false;
        }
    }

    private static <T> T guarded(Path file, Reading<T> reading) throws FileProblem {
        try {
            return reading.read();
        } catch (Refusal refusal) {
            throw new FileProblem(file.toString(), refusal.getMessage());
        } catch (OutOfMemoryError exhausted) {
            throw new FileProblem(file.toString(), TOO_LITTLE_MEMORY);
        } catch (ZipException | EOFException damaged) {
            throw new FileProblem(file.toString(), "The zip archive is damaged or incomplete. Get the file again.");
        } catch (IOException failure) {
            throw FileProblem.of(file, failure, false);
        } catch (UncheckedIOException failure) {
            throw FileProblem.of(file, requireNonNull(failure.getCause()), false);
        }
    }

    private static Container container(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Files.isDirectory(file) ? Container.FEED : Container.TEXT;
        }
        String magic;
        try (InputStream in = Files.newInputStream(file)) {
            magic = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (magic.equals("d0cf11e0")) {
            throw new Refusal(
                    "This is an old or a protected Excel file. Save it as .xlsx without a password, or as CSV.");
        }
        if (!magic.matches("504b0(304|506)")) {
            return Container.TEXT;
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("content.xml") != null) {
                throw new Refusal("This is an OpenDocument file. Save it as .xlsx or CSV.");
            }
            return zip.getEntry("[Content_Types].xml") != null ? Container.WORKBOOK : Container.FEED;
        }
    }

    /** Of a workbook, the sheet that holds what is {@code wanted}. */
    private static String text(Path file, ReadOptions options, NetworkText wanted, Consumer<Note> notes)
            throws IOException {
        return text(
                file,
                options,
                own -> NetworkText.of(own) == wanted
                        && (wanted != NetworkText.ROUTES
                                || RouteTable.isMeant(DelimitedText.read(own, RouteTable::isHeading))),
                notes);
    }

    private static String text(Path file, ReadOptions options, Predicate<String> wanted, Consumer<Note> notes)
            throws IOException {
        long size = Files.size(file);
        if (size > LARGEST_MEGABYTES * 1_000_000L) {
            throw new Refusal("The file is larger than " + LARGEST_MEGABYTES + " MB. Split the network.");
        }
        if (COPIES * size > Runtime.getRuntime().maxMemory()) {
            throw new Refusal(TOO_LITTLE_MEMORY);
        }
        String text = container(file) == Container.WORKBOOK
                ? XlsxTable.read(file, wanted, notes)
                : TextDecoding.decode(bytes(file, (int) size), options.encoding(), notes);
        if (text.isBlank()) {
            throw new Refusal("The file is empty. Open one that holds a network.");
        }
        return text;
    }

    /** In pieces, since a whole file would pass through a native buffer of its own size. A pipe states no size. */
    private static byte[] bytes(Path file, int size) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (size <= PIECE) {
                return in.readAllBytes();
            }
            byte[] bytes = new byte[size];
            int filled = 0;
            for (int got = PIECE; got == PIECE; filled += got) {
                got = in.readNBytes(bytes, filled, Math.min(PIECE, size - filled));
            }
            return filled == size ? bytes : Arrays.copyOf(bytes, filled);
        }
    }

    /** Writes in the format that the extension names, and returns notes on what that format cannot hold. */
    public static List<Note> write(Path file, Network network) throws FileProblem {
        if (extension(file).equals(EXTENSION)) {
            AtomicFile.writeText(file, out -> EigenrailWriter.write(network, out));
            return List.of();
        }
        if (extension(file).equals("xlsx")) {
            XlsxTable.write(file, RouteRows.of(network), RouteRows.NUMBERS);
        } else if (TableFiles.writes(file)) {
            TableFiles.write(file, RouteRows.of(network));
        } else {
            throw noFormat(file);
        }
        return RouteRows.losses(network);
    }

    private static FileProblem noFormat(Path file) {
        return new FileProblem(
                file.toString(), "The extension names no format for a network. End the name in " + EXTENSIONS + ".");
    }

    /** Refuses a name that {@link #write} surely would, so that no long search is lost to it. */
    @API(status = INTERNAL)
    public static void checkCanWrite(Path file) throws FileProblem {
        if (!List.of(EXTENSION, "xlsx").contains(extension(file)) && !TableFiles.writes(file)) {
            throw noFormat(file);
        }
        AtomicFile.checkPlace(file);
    }
}
