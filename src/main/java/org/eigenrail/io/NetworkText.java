package org.eigenrail.io;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import org.eigenrail.io.json.EigenrailReader;
import org.eigenrail.io.matrix.MatrixReader;
import org.eigenrail.io.table.DelimitedText;
import org.eigenrail.io.table.RouteTable;
import org.eigenrail.io.table.StationTable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;

/** The kinds of text that hold a network or its positions, told apart by their content. */
public enum NetworkText {
    EIGENRAIL,
    MATRIX,
    POSITIONS,
    ROUTES;

    private static final int SAMPLE = 1 << 16;

    /** Whatever is nothing else is taken for a route table, whose reader then says what is missing. */
    public static NetworkText of(String text) {
        if (EigenrailReader.recognises(text)) {
            return EIGENRAIL;
        }
        String sample = text.length() <= SAMPLE ? text : text.substring(0, Math.max(1, text.lastIndexOf('\n', SAMPLE)));
        try {
            if (RouteTable.isMeant(DelimitedText.read(sample, RouteTable::isHeading))) {
                return ROUTES;
            }
            if (DelimitedText.read(sample, StationTable::isHeading).rows().stream()
                    .limit(20)
                    .anyMatch(StationTable::isHeading)) {
                return POSITIONS;
            }
            return MatrixReader.recognises(text) ? MATRIX : ROUTES;
        } catch (Refusal cannotBeSplit) {
            return ROUTES;
        }
    }

    /** Throws a {@link Refusal} that names the place. */
    public Network read(String text, ReadOptions options, Consumer<Note> notes) {
        return switch (this) {
            case EIGENRAIL -> {
                if (options.unit() != null || options.twoWay() != null) {
                    notes.accept(
                            Note.of("The file states its own unit and directions, so those options were not used."));
                }
                yield EigenrailReader.read(text, notes);
            }
            case MATRIX -> {
                Unit unit = requireNonNullElse(options.unit(), Unit.MINUTES);
                notes.accept(new Note(
                        options.unit() == null ? Note.Kind.ASSUMED_UNIT : Note.Kind.OTHER,
                        "It was read as a matrix in " + unit
                                + ": entry (i, j) is a route from j to i, with one vehicle."));
                yield MatrixReader.square(text, unit).toNetwork(unit);
            }
            case POSITIONS, ROUTES -> RouteTable.read(DelimitedText.read(text, RouteTable::isHeading), options, notes);
        };
    }
}
