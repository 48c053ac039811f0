package org.eigenrail.report.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.sheet.Sheet;

/** Sets a poster in the largest type at which all its hours fit one page. Directions that do not fit go on further pages. */
final class PosterLayout {
    private static final double LARGEST_TYPE = 20;
    private static final double SMALLEST_TYPE = 7;
    private static final double HOUR_WIDTH = 40;
    private static final double PADDING = 6;
    private static final double NARROWEST = 66;
    private static final int MOST_HEADING_LINES = 8;

    private final PageCursor flow;
    private final Sheet.Poster poster;
    private final List<Sheet.Poster.Service> columns;
    private final double columnWidth;
    private final List<Long> hours;

    /** The minutes of each hour in each column. */
    private final List<List<List<String>>> minutes;

    private PosterLayout(PageCursor flow, Sheet.Poster poster, List<Sheet.Poster.Service> columns) {
        this.flow = flow;
        this.poster = poster;
        this.columns = columns;
        columnWidth = (flow.width - HOUR_WIDTH) / columns.size();
        hours = poster.hours();
        minutes = hours.stream()
                .map(hour -> columns.stream()
                        .map(column -> poster.minutes(column, hour).stream()
                                .map(Typeface::tabular)
                                .toList())
                        .toList())
                .toList();
    }

    static void set(PageCursor flow, Sheet.Poster poster) {
        List<Sheet.Poster.Service> all = poster.columns();
        int busiest = poster.hours().stream()
                .mapToInt(hour -> poster.minutes(all.get(0), hour).size())
                .max()
                .orElse(1);
        double wanted =
                Math.max(NARROWEST, 2 * PADDING + Math.min(busiest, 3 + busiest / 6) * slot(poster, SMALLEST_TYPE + 1));
        int fitting = (int) Math.max(1, (flow.width - HOUR_WIDTH) / wanted);
        int pages = (all.size() + fitting - 1) / fitting;
        int each = (all.size() + pages - 1) / pages;
        for (int from = 0; from < all.size(); from += each) {
            if (from > 0) {
                flow.turn();
            }
            new PosterLayout(flow, poster, all.subList(from, Math.min(all.size(), from + each))).set();
        }
    }

    private static double slot(Sheet.Poster poster, double size) {
        return Typeface.width(Typeface.regular(size), Typeface.tabular(poster.seconds() ? "00′00" : "00")) + 0.7 * size;
    }

    private int perLine(double size) {
        return (int) ((columnWidth - 2 * PADDING + 0.7 * size) / slot(poster, size));
    }

    private int lines(int row, double size) {
        int perLine = Math.max(1, perLine(size));
        return Math.max(
                1,
                minutes.get(row).stream()
                        .mapToInt(cellMinutes -> (cellMinutes.size() + perLine - 1) / perLine)
                        .max()
                        .orElse(1));
    }

    private double height(int row, double size) {
        return (1.25 * lines(row, size) + 0.45) * size;
    }

    private double height(double size) {
        return IntStream.range(0, hours.size())
                .mapToDouble(row -> height(row, size))
                .sum();
    }

    private void set() {
        heading();
        List<Double> fitting = DoubleStream.iterate(
                        LARGEST_TYPE, typeSize -> typeSize >= SMALLEST_TYPE, typeSize -> typeSize - 0.5)
                .filter(typeSize -> perLine(typeSize) > 0 && height(typeSize) <= flow.room())
                .boxed()
                .toList();
        // One line to the hour reads best, and is worth some type size.
        double size = fitting.stream()
                .filter(typeSize ->
                        typeSize >= 9 && IntStream.range(0, hours.size()).allMatch(row -> lines(row, typeSize) == 1))
                .findFirst()
                .or(() -> fitting.stream().findFirst())
                .orElse(SMALLEST_TYPE + 1);
        double air = Math.max(0, Math.min(1.6 * size, (flow.room() - height(size)) / hours.size()));
        double top = flow.y;
        for (int row = 0; row < hours.size(); row++) {
            for (int line = 0; line < lines(row, size); ) {
                if (Math.min(height(row, size), 100) + air > flow.room() + 0.01 || line > 0) {
                    close(top);
                    flow.turn();
                    heading();
                    top = flow.y;
                }
                int count = (int) Math.max(
                        1, Math.min(lines(row, size) - line, (flow.room() + 0.01 - air - 0.45 * size) / (1.25 * size)));
                row(row, line, count, size, air);
                line += count;
            }
        }
        close(top);
    }

    /** Sets some lines of an hour; only an hour too long for a page needs more than one call. */
    private void row(int row, int firstLine, int count, double size, double air) {
        Page page = flow.page();
        double height = (1.25 * count + 0.45) * size + air;
        double top = flow.y + (0.45 * size + air) / 2;
        if (row % 2 == 1) {
            page.box(flow.left, flow.y, flow.width, height, Page.SHADE);
        }
        page.lines(
                List.of(Typeface.tabular(Sheet.Poster.hour(hours.get(row)))),
                Typeface.strong(Math.min(size + 1, 18)),
                Page.INK,
                flow.left + HOUR_WIDTH / 2,
                top,
                1.25 * size,
                0.5);
        Font font = Typeface.regular(size);
        int perLine = Math.max(1, perLine(size));
        double slot = slot(poster, size);
        for (int column = 0; column < columns.size(); column++) {
            List<String> cellMinutes = minutes.get(row).get(column);
            for (int i = firstLine * perLine; i < Math.min(cellMinutes.size(), (firstLine + count) * perLine); i++) {
                int line = i / perLine - firstLine;
                page.lines(
                        List.of(cellMinutes.get(i)),
                        font,
                        Page.INK,
                        left(column) + PADDING + (i % perLine) * slot,
                        top + line * 1.25 * size,
                        1.25 * size,
                        0);
            }
        }
        flow.y += height;
    }

    private double left(int column) {
        return flow.left + HOUR_WIDTH + column * columnWidth;
    }

    private void heading() {
        Page page = flow.page();
        double room = columnWidth - PADDING - 3;
        // The type shrinks so that no name has to break within a word.
        double longestWord = columns.stream()
                .flatMap(column -> Arrays.stream(column.destination().split("(?<=[ -])")))
                .mapToDouble(word -> Typeface.width(Typeface.strong(1), word.strip()))
                .max()
                .orElse(1);
        double size = Math.max(7, Math.min(Math.min(14, 6.5 + columnWidth / 28), 0.99 * room / longestWord));
        Font name = Typeface.strong(size);
        Font small = Typeface.regular(Math.max(Math.min(8, 0.85 * size), 0.68 * size));
        Font tag = Typeface.strong(Math.max(7, 0.82 * size));
        double lowest = flow.y;
        for (int i = 0; i < columns.size(); i++) {
            Sheet.Poster.Service column = columns.get(i);
            double x = left(i) + PADDING;
            double y = flow.y;
            Color color = column.color();
            if (color != null) {
                List<String> line = wrapped(tag, column.line(), room - 8);
                double height = 1.2 * tag.getSize2D() * line.size() + 4;
                page.fill(
                        new RoundRectangle2D.Double(
                                x,
                                y,
                                line.stream()
                                                .mapToDouble(text -> Typeface.width(tag, text))
                                                .max()
                                                .orElse(0)
                                        + 8,
                                height,
                                5,
                                5),
                        color);
                page.lines(line, tag, Palette.inkOn(color), x + 4, y + 2, 1.2 * tag.getSize2D(), 0);
                y += height + 3;
            }
            y += page.lines(List.of("to"), small, Page.QUIET, x, y, 1.15 * small.getSize2D(), 0);
            y += page.lines(wrapped(name, column.destination(), room), name, Page.INK, x, y, 1.2 * size, 0);
            y += page.lines(
                    wrapped(small, column.via(), room), small, Page.QUIET, x, y + 1, 1.25 * small.getSize2D(), 0);
            if (!column.footnote().isEmpty()) {
                y += page.lines(
                        wrapped(small, column.footnote(), room),
                        small,
                        Page.INK,
                        x,
                        y + 1,
                        1.25 * small.getSize2D(),
                        0);
            }
            lowest = Math.max(lowest, y);
        }
        page.text("Hour", small, Page.QUIET, flow.left + HOUR_WIDTH / 2, lowest - 1, 0.5);
        page.box(flow.left, lowest + 6, flow.width, 1, Page.INK);
        flow.y = lowest + 7;
    }

    private static List<String> wrapped(Font font, String text, double room) {
        List<String> lines = Typeface.wrap(font, text, room);
        return lines.subList(0, Math.min(MOST_HEADING_LINES, lines.size()));
    }

    private void close(double top) {
        for (int column = 0; column < columns.size(); column++) {
            flow.page()
                    .box(
                            left(column),
                            top,
                            column == 0 ? 0.8 : 0.4,
                            flow.y - top,
                            column == 0 ? Page.INK : Page.HAIRLINE);
        }
        flow.page().box(flow.left, flow.y, flow.width, 0.5, Page.INK);
    }
}
