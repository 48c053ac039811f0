package org.eigenrail.io;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eigenrail.io.json.EigenrailReader;
import org.eigenrail.io.json.EigenrailWriter;
import org.eigenrail.io.matrix.MatrixReader;
import org.eigenrail.io.matrix.NamedMatrix;
import org.eigenrail.io.table.DelimitedText;
import org.eigenrail.io.table.RouteRows;
import org.eigenrail.io.table.RouteTable;
import org.eigenrail.io.table.StationTable;
import org.eigenrail.io.table.TableFiles;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;

/** Reads and writes networks in every supported format. */
public final class NetworkFiles {
    public static final String EXTENSION = "eigenrail";

    private static final int LARGEST_MEGABYTES = 500;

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

    /** Reads an {@code .eigenrail} file, a route table or a matrix, and tells them apart by their content. */
    public static Loaded read(Path file, ReadOptions options) throws FileProblem {
        Loaded loaded = parse(file, options, (text, notes) -> {
            if (isMatrix(file, text)) {
                Unit unit = requireNonNullElse(options.unit(), Unit.MINUTES);
                notes.accept(new Note(
                        options.unit() == null ? Note.Kind.ASSUMED_UNIT : Note.Kind.OTHER,
                        "The file was read as a matrix in " + unit
                                + ": entry (i, j) is a route from j to i, with one vehicle."));
                return MatrixReader.square(text, unit).toNetwork(unit).toBuilder()
                        .name(stem(file))
                        .build();
            }
            if (!isOwnFormat(file, text)) {
                return RouteTable.read(DelimitedText.read(text, RouteTable::isHeading), options, notes).toBuilder()
                        .name(stem(file))
                        .build();
            }
            if (options.unit() != null || options.twoWay() != null) {
                notes.accept(Note.of("The file states its own unit and directions, so those options were not used."));
            }
            return EigenrailReader.read(text, notes);
        });
        Path stations = options.stations();
        if (stations == null) {
            return loaded;
        }
        Loaded placed = readPositions(stations, loaded.network(), options);
        return new Loaded(
                placed.network(),
                Stream.concat(loaded.notes().stream(), placed.notes().stream()).toList());
    }

    private static boolean isOwnFormat(Path file, String text) {
        return EigenrailReader.recognises(text) || extension(file).equals(EXTENSION);
    }

    private static boolean isMatrix(Path file, String text) {
        return !isOwnFormat(file, text)
                && !RouteTable.isMeant(
                        DelimitedText.read(text.substring(0, Math.min(text.length(), 1 << 16)), RouteTable::isHeading))
                && MatrixReader.recognises(text);
    }

    /** The matrix in a file, with any negative entries; empty if the file holds something else. */
    public static Optional<NamedMatrix> readMatrix(Path file, ReadOptions options) throws FileProblem {
        List<NamedMatrix> found = new ArrayList<>();
        parse(file, options, (text, notes) -> {
            if (isMatrix(file, text)) {
                found.add(MatrixReader.square(text, requireNonNullElse(options.unit(), Unit.MINUTES)));
            }
            return Network.EMPTY;
        });
        return found.stream().findFirst();
    }

    /** Gives a network's stations the positions that a table lists. */
    public static Loaded readPositions(Path file, Network network, ReadOptions options) throws FileProblem {
        return parse(
                file,
                options,
                (text, notes) -> StationTable.apply(DelimitedText.read(text, StationTable::isHeading), network, notes));
    }

    /** Whether a file is a table of station positions, and not one of routes. */
    public static boolean holdsPositions(Path file) {
        try {
            String text = TextDecoding.decode(bytes(file), null, note -> {});
            return !EigenrailReader.recognises(text)
                    && DelimitedText.read(text, StationTable::isHeading).rows().stream()
                            .anyMatch(row -> StationTable.isHeading(row) && !RouteTable.isHeading(row));
        } catch (FileProblem | Refusal unreadable) {
            return false;
        }
    }

    private static Loaded parse(Path file, ReadOptions options, BiFunction<String, Consumer<Note>, Network> reader)
            throws FileProblem {
        List<Note> notes = new ArrayList<>();
        try {
            String text = TextDecoding.decode(bytes(file), options.encoding(), notes::add);
            if (text.isBlank()) {
                throw new Refusal("The file is empty. Open one that holds a network.");
            }
            return new Loaded(reader.apply(text, notes::add), notes);
        } catch (Refusal refusal) {
            throw new FileProblem(file.toString(), refusal.getMessage());
        }
    }

    private static byte[] bytes(Path file) throws FileProblem {
        try {
            if (Files.size(file) > LARGEST_MEGABYTES * 1_000_000L) {
                throw new Refusal("The file is larger than " + LARGEST_MEGABYTES + " MB. Split the network.");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw FileProblem.of(file, failure, false);
        }
    }

    /** Writes in the format that the extension names, and returns notes on what that format cannot hold. */
    public static List<Note> write(Path file, Network network) throws FileProblem {
        if (extension(file).equals(EXTENSION)) {
            AtomicFile.writeText(file, out -> EigenrailWriter.write(network, out));
            return List.of();
        }
        if (!TableFiles.writes(file)) {
            throw new FileProblem(
                    file.toString(),
                    "The extension names no format for a network. End the name in .eigenrail, " + TableFiles.EXTENSIONS
                            + ".");
        }
        TableFiles.write(file, RouteRows.of(network));
        return RouteRows.losses(network);
    }
}
