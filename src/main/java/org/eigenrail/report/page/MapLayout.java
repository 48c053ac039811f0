package org.eigenrail.report.page;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.eigenrail.report.Figure;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.map.MapFigure;

/** Sets a map on its page. Where its names would be too small to read, tiles follow, which overlap so that every name is whole on one. */
final class MapLayout {
    /** The size of a map's pixel in points on the paper: at the least, and as it is wanted. Names are about eleven pixels high. */
    private static final double SMALLEST_PIXEL = 0.5;

    private static final double USUAL_PIXEL = 0.72;

    /** In pixels: the width of the widest name. */
    private static final double OVERLAP = 175;

    private static final int MOST_TILES = 400;

    private MapLayout() {}

    static void set(PageCursor flow, MapFigure map) {
        Rectangle2D area = new Rectangle2D.Double(flow.left, flow.y, flow.width, flow.room());
        double magnification = flow.paper.magnification();
        double largest = map.largestPixelIn(area, USUAL_PIXEL);
        // A map that just fits a large sheet has a legend in type of its own size.
        double wanted = Math.max(USUAL_PIXEL / magnification, Math.min(USUAL_PIXEL, 1.5 * largest));
        boolean fits = map.largestPixelIn(area, wanted) * magnification >= SMALLEST_PIXEL
                || flow.paper.format() == PaperSize.Format.A0;
        Rectangle2D tileArea = new Rectangle2D.Double(
                flow.left, PageCursor.MARGIN + 52, flow.width, flow.bottom - PageCursor.MARGIN - 52);
        Map<String, Rectangle2D> tiles = fits ? Map.of() : tiles(map, tileArea, SMALLEST_PIXEL / magnification);
        Figure whole = (g, place) -> key(g, map.draw(g, place, wanted), map.tightBounds(), tiles, place);
        flow.page().figure(whole, area);
        tiles.forEach((name, part) -> {
            flow.turn(flow.sheet().kind() + ": " + flow.audience.say("mapPart", name));
            flow.page().figure((g, place) -> map.drawPart(g, part, place), tileArea);
        });
        flow.y = flow.bottom;
    }

    /** The fewest tiles that have something on them, at the largest scale that so many allow. They are named A1, B1 and so on. */
    private static Map<String, Rectangle2D> tiles(MapFigure map, Rectangle2D area, double smallestPixel) {
        Rectangle2D whole = map.tightBounds();
        DoubleBinaryOperator count =
                (length, room) -> Math.max(1, Math.ceil((length - OVERLAP) / (room / smallestPixel - OVERLAP)));
        int columns = (int) count.applyAsDouble(whole.getWidth(), area.getWidth());
        int rows = (int) count.applyAsDouble(whole.getHeight(), area.getHeight());
        double pixel = Math.min(
                area.getWidth() / ((whole.getWidth() - OVERLAP) / columns + OVERLAP),
                area.getHeight() / ((whole.getHeight() - OVERLAP) / rows + OVERLAP));
        double width = area.getWidth() / pixel;
        double height = area.getHeight() / pixel;
        double left = (whole.getWidth() - columns * (width - OVERLAP) - OVERLAP) / 2;
        double top = (whole.getHeight() - rows * (height - OVERLAP) - OVERLAP) / 2;
        Map<String, Rectangle2D> tiles = new LinkedHashMap<>();
        for (int tile = 0; tile < columns * rows && columns * rows <= MOST_TILES; tile++) {
            int row = tile / columns;
            Rectangle2D part = new Rectangle2D.Double(
                    left + (tile % columns) * (width - OVERLAP), top + row * (height - OVERLAP), width, height);
            if (map.showsAnythingIn(withoutOverlap(part))) {
                tiles.put((char) ('A' + tile % columns) + Integer.toString(row + 1), part);
            }
        }
        return tiles;
    }

    private static Rectangle2D withoutOverlap(Rectangle2D part) {
        return new Rectangle2D.Double(
                part.getX() + OVERLAP / 2,
                part.getY() + OVERLAP / 2,
                part.getWidth() - OVERLAP,
                part.getHeight() - OVERLAP);
    }

    /** Frames and names each tile on the whole map. */
    private static void key(
            Graphics2D g, Rectangle2D drawn, Rectangle2D whole, Map<String, Rectangle2D> tiles, Rectangle2D area) {
        double scale = drawn.getWidth() / whole.getWidth();
        AffineTransform onPage = new AffineTransform(scale, 0, 0, scale, drawn.getX(), drawn.getY());
        g.setStroke(new BasicStroke(0.5f));
        g.setFont(Typeface.strong(9));
        g.setColor(Page.QUIET);
        tiles.forEach((name, part) -> {
            Rectangle2D frame = onPage.createTransformedShape(withoutOverlap(part))
                    .getBounds2D()
                    .createIntersection(area);
            g.draw(frame);
            g.drawString(name, (float) frame.getX() + 3, (float) frame.getY() + 10);
        });
    }
}
