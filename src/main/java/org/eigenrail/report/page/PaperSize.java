package org.eigenrail.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** A size of paper and the way it lies. Lengths are points. */
public record PaperSize(Format format, boolean landscape) {
    /** The formats of paper, upright. */
    public enum Format {
        A4("A4", 595.28, 841.89),
        A3("A3", 841.89, 1190.55),
        LETTER("Letter", 612, 792);

        private final String title;
        private final double shortSide;
        private final double longSide;

        Format(String title, double shortSide, double longSide) {
            this.title = title;
            this.shortSide = shortSide;
            this.longSide = longSide;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /** Reads {@code A4}, {@code a3-landscape} or {@code Letter portrait}. */
    public static PaperSize parse(String text, boolean landscapeUnlessSaid) {
        List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("[-_:, ]+", 2));
        String way = words.size() == 1 ? "" : words.get(1);
        return Arrays.stream(Format.values())
                .filter(format -> format.title.equalsIgnoreCase(words.get(0))
                        && List.of("", "portrait", "landscape").contains(way))
                .findFirst()
                .map(format -> new PaperSize(format, way.isEmpty() ? landscapeUnlessSaid : way.equals("landscape")))
                .orElseThrow(() -> new Refusal(Words.quote(text)
                        + " is not a paper. Use A4, A3 or Letter, and add -portrait or -landscape if you like."));
    }

    public double width() {
        return landscape ? format.longSide : format.shortSide;
    }

    public double height() {
        return landscape ? format.shortSide : format.longSide;
    }

    /** How much larger than on A4 everything is set, so that a large sheet reads from further away. */
    double magnification() {
        return format == Format.A3 ? Math.sqrt(2) : 1;
    }

    @Override
    public String toString() {
        return format + (landscape ? " landscape" : " portrait");
    }
}
