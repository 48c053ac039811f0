package org.eigenrail.ui.kit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;

/**
 * Strokes of a chart that the user can drag sideways. Those of one group move together.
 *
 * @param step a drag snaps to multiples of this, in the values of the horizontal axis
 * @param caption the words beside the pointer, for a stroke and how far it has been dragged
 * @param dropped hears of the stroke and how far it went
 */
@API(status = INTERNAL)
public record Sliding(
        List<Handle> handles,
        double step,
        BiFunction<Handle, Double, String> caption,
        BiConsumer<Handle, Double> dropped) {
    static final Sliding NONE = new Sliding(List.of(), 1, (handle, by) -> "", (handle, by) -> {});

    private static final double REACH = 5;

    /** A stroke from one point to another, in the values of the axes. {@code id} is the caller's own. */
    public record Handle(int id, int group, double x1, double y1, double x2, double y2) {
        Line2D in(ChartPicture picture, double shift) {
            return new Line2D.Double(picture.x(x1 + shift), picture.y(y1), picture.x(x2 + shift), picture.y(y2));
        }
    }

    /** The nearest stroke within reach of a point. */
    Optional<Handle> at(ChartPicture picture, Point2D point) {
        return handles.stream()
                .filter(handle -> picture.dataArea().contains(point)
                        && handle.in(picture, 0).ptSegDist(point) <= REACH * Look.unit())
                .min(Comparator.comparingDouble(handle -> handle.in(picture, 0).ptSegDist(point)));
    }

    /** How far a drag from one point to another goes. */
    double distance(ChartPicture picture, Point2D from, Point2D to) {
        return step * Math.rint((to.getX() - from.getX()) / (picture.x(step) - picture.x(0)));
    }

    /** Draws a stroke's group where it would land. */
    void paint(Graphics2D g, ChartPicture picture, Handle held, Point2D from, Point2D pointer) {
        double by = distance(picture, from, pointer);
        Typeface.prepare(g);
        float dash = (float) (4 * Look.unit());
        g.setColor(Look.palette().ink());
        g.setStroke(new BasicStroke(
                dash / 3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, dash}, 0));
        handles.stream()
                .filter(handle -> handle.group() == held.group())
                .forEach(handle -> g.draw(handle.in(picture, by)));
        String text = caption.apply(held, by);
        g.setFont(Typeface.strong(12 * Look.unit()));
        double width = Typeface.width(g.getFont(), text) + 12 * Look.unit();
        double x =
                Math.min(pointer.getX() + 12 * Look.unit(), picture.dataArea().getMaxX() - width);
        double y =
                Math.max(pointer.getY() - 26 * Look.unit(), picture.dataArea().getMinY());
        g.fill(new RoundRectangle2D.Double(x, y, width, 20 * Look.unit(), 8 * Look.unit(), 8 * Look.unit()));
        g.setColor(Palette.inkOn(g.getColor()));
        g.drawString(text, (float) (x + 6 * Look.unit()), (float) (y + 14.5 * Look.unit()));
    }
}
