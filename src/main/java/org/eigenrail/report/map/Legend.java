package org.eigenrail.report.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eigenrail.network.Network;
import org.eigenrail.network.SharedTrack;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;

/** The key to a map, in one row. Lines that find no room in it are counted. */
public final class Legend {
    /** The height of the row, in pixels. */
    public static final int HEIGHT = 22;

    private final Graphics2D g;
    private final Palette palette;
    private final double unit;
    private final double middle;
    private final double right;
    private final Font font;
    private double x;

    private Legend(Graphics2D g, Rectangle2D row, Palette palette, double unit) {
        this.g = g;
        this.palette = palette;
        this.unit = unit;
        middle = row.getCenterY();
        right = row.getMaxX();
        x = row.getX() + 10 * unit;
        font = Typeface.regular(11 * unit);
    }

    public static void paint(
            Graphics2D g, Rectangle2D row, Network network, Palette palette, Findings findings, Overlay overlay) {
        Typeface.prepare(g);
        Legend legend = new Legend(g, row, palette, row.getHeight() / HEIGHT);
        if (!overlay.isEmpty()) {
            legend.text(overlay.caption(), palette.ink());
            return;
        }
        if (!findings.critical().isEmpty()) {
            legend.track(palette.accent(), 6, "Critical circuit");
        }
        if (!network.routes().isEmpty()) {
            legend.text("Times in " + network.unit(), palette.muted());
            LabelPainter.vehicle(g, legend.x, legend.baseline(), legend.font.getSize2D(), palette);
            legend.x += 16 * legend.unit;
            legend.text("Vehicles", palette.muted());
        }
        if (network.stations().stream().anyMatch(station -> station.waits() == Waits.LISTED)) {
            legend.listedStation();
        }
        if (network.tracks().stream().anyMatch(SharedTrack::single)) {
            MapPainter.sleepers(
                    g,
                    new Line2D.Double(
                            legend.x + 2 * legend.unit, legend.middle, legend.x + 14 * legend.unit, legend.middle),
                    0.7 * legend.unit,
                    palette);
            legend.track(palette.track(), 2.5, "Single track");
        }
        if (!network.sections().isEmpty()) {
            legend.track(palette.tint(palette.good(), 0.3), 8, "Minimum section");
        }
        legend.lines(network);
    }

    private void lines(Network network) {
        // A line's branches may share its name and colour, and then share its key.
        Set<List<Object>> keyed = new HashSet<>();
        int[] lines = IntStream.range(0, network.lines().size())
                .filter(line -> keyed.add(List.of(network.lines().get(line).name(), Palette.of(network, line))))
                .toArray();
        for (int shown = 0; shown < lines.length; shown++) {
            int line = lines[shown];
            String name = Words.oneLine(network.lines().get(line).name());
            int left = lines.length - shown;
            if (x + Typeface.width(font, name) + (left > 1 ? 125 : 25) * unit > right) {
                text(
                        (shown == 0 ? "" : "and ") + Words.count(left, shown == 0 ? "line" : "more line"),
                        palette.muted());
                return;
            }
            track(Palette.of(network, line), 3, name);
        }
    }

    private void listedStation() {
        Point2D centre = new Point2D.Double(x + 5 * unit, middle);
        g.setColor(palette.muted());
        g.setStroke(MapPainter.stroke(1.3 * unit));
        g.draw(MapScene.disc(centre, 4.5 * unit));
        g.fill(MapScene.disc(centre, 1.4 * unit));
        x += 15 * unit;
        text("Listed waits only", palette.muted());
    }

    private void track(Color color, double width, String name) {
        g.setColor(color);
        g.setStroke(MapPainter.stroke(width * unit));
        g.draw(new Line2D.Double(x + 2 * unit, middle, x + 13 * unit, middle));
        x += 20 * unit;
        text(name, palette.muted());
    }

    private void text(String text, Color color) {
        g.setColor(color);
        g.setFont(font);
        g.drawString(text, (float) x, (float) baseline());
        x += Typeface.width(font, text) + 13 * unit;
    }

    private double baseline() {
        return middle + 0.36 * font.getSize2D();
    }
}
