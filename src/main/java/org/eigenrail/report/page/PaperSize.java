package org.eigenrail.report.page;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** A size of paper and the way it lies. Lengths are points. */
public record PaperSize(Format format, boolean landscape) {
    /** The formats of paper, upright. */
    public enum Format {
        A4("A4", 595.28, 841.89),
        A3("A3", 841.89, 1190.55),
        LETTER("Letter", 612, 792),
        A5("A5", 419.53, 595.28),
        A2("A2", 1190.55, 1683.78),
        A1("A1", 1683.78, 2383.94),
        A0("A0", 2383.94, 3370.39);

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
                .orElseThrow(
                        () -> new Refusal(
                                Words.quote(text)
                                        + " is not a paper. Use A5, A4, A3, A2, A1, A0 or Letter, and add -portrait or -landscape if you like."));
    }

    public double width() {
        return landscape ? format.longSide : format.shortSide;
    }

    public double height() {
        return landscape ? format.shortSide : format.longSide;
    }

    /** How much larger than on A4 everything is set, so that a large sheet reads from further away. */
    double magnification() {
        return format == Format.LETTER ? 1 : Math.max(1, format.shortSide / Format.A4.shortSide);
    }

    /** The paper that is most like a sheet of some width and height. */
    @API(status = INTERNAL)
    public static PaperSize nearest(double width, double height) {
        return Arrays.stream(Format.values())
                .map(format -> new PaperSize(format, width > height))
                .min(Comparator.comparingDouble(paper ->
                        Math.abs(Math.log(paper.width() / width)) + Math.abs(Math.log(paper.height() / height))))
                .orElseThrow();
    }

    @Override
    public String toString() {
        return format + (landscape ? " landscape" : " portrait");
    }
}
