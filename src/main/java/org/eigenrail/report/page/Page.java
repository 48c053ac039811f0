package org.eigenrail.report.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eigenrail.report.Badge;
import org.eigenrail.report.Figure;
import org.eigenrail.report.ReadingOrder;
import org.eigenrail.report.Typeface;

/** One laid-out page: a list of marks, in points from its top left corner. */
public final class Page implements Figure {
    static final Color INK = new Color(0x14181f);
    static final Color QUIET = new Color(0x555d69);
    static final Color SHADE = new Color(0xeff1f4);
    static final Color HAIRLINE = new Color(0xb9bfc8);

    private final double width;
    private final List<Consumer<Graphics2D>> marks = new ArrayList<>();

    Page(double width) {
        this.width = width;
    }

    /** Draws the page to the width of an area. */
    @Override
    public void draw(Graphics2D device, Rectangle2D area) {
        Graphics2D g = (Graphics2D) device.create();
        g.translate(area.getX(), area.getY());
        g.scale(area.getWidth() / width, area.getWidth() / width);
        Typeface.prepare(g);
        marks.forEach(mark -> mark.accept(g));
        g.dispose();
    }

    /** Sets a line of text; {@code flush} is 0 to begin at x, 1 to end there, and a half to centre on it. */
    void text(String text, Font font, Color color, double x, double baseline, double flush) {
        if (!text.isEmpty()) {
            String ordered = ReadingOrder.kept(text);
            float left = (float) (x - (flush == 0 ? 0 : flush * Typeface.width(font, text)));
            marks.add(g -> {
                g.setFont(font);
                g.setColor(color);
                g.drawString(ordered, left, (float) baseline);
            });
        }
    }

    /** Sets lines one under another, each in a band of the given height, and returns their height. */
    double lines(List<String> lines, Font font, Color color, double x, double top, double leading, double flush) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), font, color, x, top + (i + 0.5) * leading + 0.36 * font.getSize2D(), flush);
        }
        return lines.size() * leading;
    }

    void fill(Shape shape, Color color) {
        marks.add(g -> {
            g.setColor(color);
            g.fill(shape);
        });
    }

    void box(double x, double y, double across, double down, Color color) {
        fill(new Rectangle2D.Double(x, y, across, down), color);
    }

    void badges(List<Badge> row, double left, double middle, double typeSize) {
        marks.add(g -> Badge.paint(g, row, left, middle, typeSize));
    }

    void image(BufferedImage image, Rectangle2D area) {
        figure(
                (g, place) -> {
                    g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
                    g.drawImage(
                            image,
                            new AffineTransform(
                                    place.getWidth() / image.getWidth(),
                                    0,
                                    0,
                                    place.getHeight() / image.getHeight(),
                                    place.getX(),
                                    place.getY()),
                            null);
                },
                area);
    }

    /** Sets text to read upwards, centred on a point. */
    void upright(String text, Font font, Color color, double x, double y) {
        marks.add(g -> {
            AffineTransform level = g.getTransform();
            g.translate(x, y);
            g.rotate(-Math.PI / 2);
            g.setFont(font);
            g.setColor(color);
            g.drawString(text, (float) (-Typeface.width(font, text) / 2), 0.36f * font.getSize2D());
            g.setTransform(level);
        });
    }

    void figure(Figure figure, Rectangle2D area) {
        marks.add(g -> {
            Graphics2D copy = (Graphics2D) g.create();
            figure.draw(copy, area);
            copy.dispose();
        });
    }
}
