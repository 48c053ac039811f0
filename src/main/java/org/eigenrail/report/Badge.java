package org.eigenrail.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.network.Words;

/** A line's name on its colour, short enough to stand beside a stop. */
@API(status = INTERNAL)
public record Badge(String text, Color color) {
    /** Its height, in sizes of its type. */
    public static final double HEIGHT = 1.35;

    private static final int LONGEST = 12;
    private static final int MOST_INITIALS = 4;

    /** A long name gives its first word with a digit, else the initials of its ends: "Aston Park - Bexley" becomes "A–B". */
    public static Badge of(String lineName, Color color) {
        String name = Words.oneLine(lineName).strip();
        if (name.length() <= LONGEST) {
            return new Badge(name, color);
        }
        String[] ends = name.split("\\s+[-–—>→/]\\s+|\\s+to\\s+|–", -1);
        Stream<String> words = Stream.of(name.split("[\\s:,()]+", -1)).filter(word -> !word.isEmpty());
        Function<Stream<String>, List<String>> initials = parts -> parts.filter(part -> !part.isEmpty())
                .limit(MOST_INITIALS)
                .map(part -> Character.toString(part.codePointAt(0)))
                .toList();
        String text = words.filter(word -> word.length() <= LONGEST && word.matches(".*\\d.*"))
                .findFirst()
                .orElseGet(() -> ends.length > 1
                        ? String.join("–", initials.apply(Stream.of(ends)))
                        : name.contains(" ")
                                ? String.join("", initials.apply(Stream.of(name.split(" ", -1))))
                                : name.substring(0, name.offsetByCodePoints(0, 6)) + "…");
        return new Badge(text, color);
    }

    public double width(double typeSize) {
        return Math.max(HEIGHT * typeSize, Typeface.width(Typeface.strong(typeSize), text) + 0.7 * typeSize);
    }

    public void paint(Graphics2D g, double left, double middle, double typeSize) {
        Font font = Typeface.strong(typeSize);
        double width = width(typeSize);
        g.setColor(color);
        g.fill(new RoundRectangle2D.Double(
                left, middle - HEIGHT * typeSize / 2, width, HEIGHT * typeSize, 0.6 * typeSize, 0.6 * typeSize));
        g.setColor(Palette.inkOn(color));
        g.setFont(font);
        g.drawString(
                text, (float) (left + (width - Typeface.width(font, text)) / 2), (float) (middle + 0.36 * typeSize));
    }

    /** The width of some badges in a row. */
    public static double width(List<Badge> row, double typeSize) {
        return row.isEmpty()
                ? 0
                : row.stream()
                                .mapToDouble(badge -> badge.width(typeSize) + 0.25 * typeSize)
                                .sum()
                        - 0.25 * typeSize;
    }

    public static void paint(Graphics2D g, List<Badge> row, double left, double middle, double typeSize) {
        double x = left;
        for (Badge badge : row) {
            badge.paint(g, x, middle, typeSize);
            x += badge.width(typeSize) + 0.25 * typeSize;
        }
    }

    /** Breaks some badges into rows no wider than given. */
    public static List<List<Badge>> rows(List<Badge> badges, double typeSize, double width) {
        List<List<Badge>> rows = new ArrayList<>();
        for (int from = 0, to = 1; from < badges.size(); to++) {
            if (to == badges.size() || width(badges.subList(from, to + 1), typeSize) > width) {
                rows.add(badges.subList(from, to));
                from = to;
            }
        }
        return rows;
    }
}
