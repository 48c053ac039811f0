package org.eigenrail.report.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eigenrail.report.Badge;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.map.MapScene;
import org.eigenrail.report.sheet.Audience;
import org.eigenrail.report.sheet.StopPoster;

/** Sets a line's later stops down a stroke in its colour, with the minutes to each and the lines to change to. */
final class StripLayout {
    private static final double LEADING = 1.32;

    /** A longer strip does not make its panel taller, and loses some plain stops if need be. */
    private static final int MOST_ROWS_ASKED_FOR = 30;

    private final StopPoster.Panel panel;
    private final String here;
    private final String heading;

    /** The width of the widest name with its badges, in sizes of the type. */
    private final double widest;

    StripLayout(StopPoster.Panel panel, String here, Audience audience) {
        this.panel = panel;
        this.here = here;
        heading = audience.say("minutesFromHere");
        Font font = Typeface.strong(100);
        widest = Math.max(
                        Typeface.width(font, here),
                        panel.strip().stream()
                                .mapToDouble(stop -> Typeface.width(font, stop.name())
                                        + Math.min(700, Badge.width(stop.changes(), 80))
                                        + 40)
                                .max()
                                .orElse(0))
                / 100;
    }

    /** In less, most names would be cut. */
    double leastWidth(double type) {
        return (3.6 + Math.min(9.5, widest)) * type;
    }

    double wantedWidth(double type) {
        return (3.6 + Math.min(17, Math.max(5, widest))) * type;
    }

    double leastHeight(double type) {
        return (2 + Math.min(MOST_ROWS_ASKED_FOR, panel.strip().size())) * LEADING * type;
    }

    /** The stops that there are rows for. An empty one stands for plain stops that were left out. */
    private List<Optional<StopPoster.StripStop>> shown(int rows) {
        List<StopPoster.StripStop> all = panel.strip();
        List<Optional<StopPoster.StripStop>> shown = List.of();
        // The next stops matter most, then the interchanges, and the last is always there.
        for (int kept = all.size(); kept >= -all.size() && (shown.isEmpty() || shown.size() > rows); kept--) {
            List<Optional<StopPoster.StripStop>> some = new ArrayList<>();
            for (int at = 0; at < all.size(); at++) {
                boolean isShown = at < kept
                        || at == all.size() - 1
                        || (!all.get(at).changes().isEmpty() && at < all.size() + kept);
                if (isShown || some.isEmpty() || some.get(some.size() - 1).isPresent()) {
                    some.add(Optional.of(all.get(at)).filter(any -> isShown));
                }
            }
            shown = some;
        }
        return shown;
    }

    void set(Page page, Rectangle2D area, double largestType, double smallestType) {
        double fitting = Math.min(
                area.getHeight() / (LEADING * (panel.strip().size() + 2)),
                area.getWidth() / (3.6 + Math.min(12, widest)));
        double type = Math.max(smallestType, Math.min(largestType, fitting));
        Font small = Typeface.regular(Math.max(0.9 * smallestType, 0.72 * type));
        page.lines(
                List.of(Typeface.shortened(small, heading, area.getWidth())),
                small,
                Page.QUIET,
                area.getX(),
                area.getY(),
                LEADING * type,
                0);
        double top = area.getY() + LEADING * type;
        List<Optional<StopPoster.StripStop>> stops =
                shown((int) ((area.getMaxY() - top) / (LEADING * type) + 1e-6) - 1);
        double pitch = Math.min(5 * type, (area.getMaxY() - top) / (stops.size() + 1));
        double x = area.getX() + 2.3 * type;
        double first = top + Math.min(pitch / 2, 1.4 * type);
        page.box(
                x - 0.17 * type,
                first,
                0.34 * type,
                pitch * stops.size(),
                panel.line().color());
        page.fill(MapScene.disc(new Point2D.Double(x, first), 0.48 * type), Page.INK);
        name(
                page,
                here,
                List.of(),
                Typeface.strong(type),
                new Rectangle2D.Double(x + type, first - pitch / 2, area.getMaxX() - x - type, pitch));
        for (int row = 0; row < stops.size(); row++) {
            double y = first + (row + 1) * pitch;
            boolean isLast = row == stops.size() - 1;
            stops.get(row)
                    .ifPresentOrElse(
                            stop -> stop(
                                    page,
                                    stop,
                                    isLast,
                                    new Rectangle2D.Double(x, y - pitch / 2, area.getMaxX() - x, pitch),
                                    type),
                            () -> gap(page, x, y, type));
        }
    }

    private static void gap(Page page, double x, double y, double type) {
        DoubleStream.of(-0.5, -0.1, 0.3)
                .forEach(down -> page.box(x - 0.2 * type, y + down * type, 0.4 * type, 0.2 * type, Color.WHITE));
        page.text("…", Typeface.regular(type), Page.QUIET, x + type, y + 0.1 * type, 0);
    }

    private void stop(Page page, StopPoster.StripStop stop, boolean isLast, Rectangle2D row, double type) {
        Point2D at = new Point2D.Double(row.getX(), row.getCenterY());
        if (!stop.changes().isEmpty()) {
            page.fill(MapScene.disc(at, 0.42 * type), Page.INK);
            page.fill(MapScene.disc(at, 0.29 * type), Color.WHITE);
        } else {
            page.box(
                    at.getX() - (isLast ? 0.5 * type : 0),
                    at.getY() - 0.13 * type,
                    (isLast ? 1 : 0.55) * type,
                    0.26 * type,
                    panel.line().color());
        }
        page.text(
                Typeface.tabular(Long.toString(stop.minutes())),
                Typeface.regular(0.9 * type),
                Page.QUIET,
                at.getX() - 0.75 * type,
                at.getY() + 0.33 * type,
                1);
        name(
                page,
                stop.seldom() ? "(" + stop.name() + ")" : stop.name(),
                stop.changes(),
                isLast ? Typeface.strong(type) : Typeface.regular(type),
                new Rectangle2D.Double(row.getX() + type, row.getY(), row.getWidth() - type, row.getHeight()));
    }

    /** The badges follow the name, or stand under it if there is room. A name that is too long gets smaller type first, and is cut last. */
    private static void name(Page page, String name, List<Badge> changes, Font usual, Rectangle2D area) {
        double type = usual.getSize2D();
        double badgeType = 0.76 * type;
        int room = Math.max(1, (int) (area.getHeight() / (1.12 * type)));
        List<String> lines = Typeface.wrap(usual, name, area.getWidth());
        boolean inOneLine =
                Typeface.width(usual, name) + 0.4 * type + Badge.width(changes, badgeType) <= area.getWidth();
        boolean breaksAWord =
                Stream.of(name.split("[ -]", -1)).anyMatch(word -> Typeface.width(usual, word) > area.getWidth());
        if (!inOneLine && !breaksAWord && lines.size() + (changes.isEmpty() ? 0 : 1) <= room) {
            List<List<Badge>> rows = Badge.rows(changes, badgeType, area.getWidth()).stream()
                    .limit(room - lines.size())
                    .toList();
            double y = area.getCenterY() - 0.56 * type * (lines.size() + rows.size());
            y += page.lines(lines, usual, Page.INK, area.getX(), y, 1.12 * type, 0);
            for (int row = 0; row < rows.size(); row++) {
                page.badges(rows.get(row), area.getX(), y + (row + 0.5) * 1.12 * type, badgeType);
            }
            return;
        }
        double forBadges = Math.max(0.42 * area.getWidth(), area.getWidth() - Typeface.width(usual, name) - 0.4 * type);
        List<Badge> shown = Badge.rows(changes, badgeType, forBadges - (inOneLine ? 0 : 0.6 * type)).stream()
                .findFirst()
                .orElse(List.of());
        String more = shown.size() < changes.size() ? "+" : "";
        double forName = area.getWidth()
                - (shown.isEmpty() ? 0 : Badge.width(shown, badgeType) + (0.4 + 0.7 * more.length()) * type);
        Font font = usual.deriveFont((float) (type
                * Math.max(0.78, Math.min(1, 0.99 * forName / Math.max(1, Typeface.width(usual, name))))));
        String text = Typeface.shortened(font, name, forName);
        page.text(text, font, Page.INK, area.getX(), area.getCenterY() + 0.36 * font.getSize2D(), 0);
        double x = area.getX() + Typeface.width(font, text) + 0.4 * type;
        page.badges(shown, x, area.getCenterY(), badgeType);
        page.text(
                more,
                font,
                Page.QUIET,
                x + Badge.width(shown, badgeType) + 0.1 * type,
                area.getCenterY() + 0.36 * type,
                0);
    }
}
