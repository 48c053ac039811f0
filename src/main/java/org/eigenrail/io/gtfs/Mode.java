package org.eigenrail.io.gtfs;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** The kinds of vehicle of a feed's routes. */
public enum Mode {
    RAIL,
    METRO,
    TRAM,
    BUS,
    TROLLEYBUS,
    FERRY,
    CABLE,
    OTHER;

    /** From a basic or an extended route type. A monorail counts as a metro, and a coach as a bus. */
    static Mode ofType(int type) {
        return switch (type < 100 ? type : type / 100 * 100) {
            case 0, 900 -> TRAM;
            case 1, 12, 400, 500, 600 -> METRO;
            case 2, 100, 300 -> RAIL;
            case 3, 200, 700 -> BUS;
            case 4, 1000, 1200 -> FERRY;
            case 5, 6, 7, 1300, 1400 -> CABLE;
            case 11, 800 -> TROLLEYBUS;
            default -> OTHER;
        };
    }

    public static Mode named(String text) {
        String word =
                text.strip().toLowerCase(Locale.ROOT).replace("subway", "metro").replace("train", "rail");
        return Arrays.stream(values())
                .filter(mode -> mode.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new Refusal(Words.quote(text) + " is not a mode. Use some of: "
                        + Arrays.stream(values()).map(Mode::toString).collect(Collectors.joining(", ")) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
