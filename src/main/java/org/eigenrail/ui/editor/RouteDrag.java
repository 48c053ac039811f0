package org.eigenrail.ui.editor;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.map.MapScene;
import org.eigenrail.report.map.Places;
import org.eigenrail.ui.kit.Look;
import org.jspecify.annotations.Nullable;

/** Drags out a route: to a station, back to its own for a loop, or to an empty spot for a new station. */
final class RouteDrag implements Drag {
    private final MapCanvas canvas;
    private final Drawing drawing;
    private final int from;
    private final Consumer<MouseEvent> click;
    private @Nullable MouseEvent pointer;
    private boolean left;

    /** {@code click} is what happens if there turns out to be no drag. */
    RouteDrag(MapCanvas canvas, Drawing drawing, int from, Consumer<MouseEvent> click) {
        this.canvas = canvas;
        this.drawing = drawing;
        this.from = from;
        this.click = click;
    }

    private Optional<Integer> target(MouseEvent event) {
        return canvas.scene().stationAt(event.getPoint(), Gestures.RIM * Look.unit());
    }

    private String id(int station) {
        return canvas.network().stations().get(station).id();
    }

    @Override
    public void moved(MouseEvent event) {
        pointer = event;
        left |= !target(event).equals(Optional.of(from));
        canvas.hover(Places.ofStations(target(event).map(this::id).stream().toList()));
        canvas.getGraphControl().repaint();
    }

    @Override
    public void released(MouseEvent event, boolean dragged) {
        Optional<Integer> target = target(event);
        String origin = id(from);
        boolean bothWays = !event.isShiftDown();
        if (!dragged || (!left && target.equals(Optional.of(from)))) {
            click.accept(event);
        } else if (target.isPresent()) {
            drawing.addRoutes(origin, id(target.get()), bothWays);
        } else if (canvas.area().contains(event.getPoint())
                && canvas.scene().centre(from).distance(event.getPoint())
                        > canvas.scene().radius(from) + 30 * Look.unit()) {
            drawing.addStation(
                    canvas.camera().toMap(event.getPoint()), station -> drawing.addRoutes(origin, station, bothWays));
        }
    }

    @Override
    public void paint(Graphics2D g) {
        if (pointer == null || !left) {
            return;
        }
        Optional<Integer> target = target(pointer);
        Point2D start = canvas.scene().centre(from);
        Point2D end = target.map(canvas.scene()::centre).orElse(pointer.getPoint());
        boolean loop = target.equals(Optional.of(from));
        float unit = (float) Look.unit();
        paintDashed(
                g,
                loop
                        ? MapScene.disc(new Point2D.Double(start.getX(), start.getY() - 26 * unit), 26 * unit)
                        : new Line2D.Double(start, end));
        String what = loop ? "Loop" : pointer.isShiftDown() ? "One way" : "Both ways (Shift: one way)";
        g.setFont(Typeface.regular(12 * unit));
        g.drawString(target.isPresent() ? what : "New station", pointer.getX() + 18 * unit, pointer.getY() + 30 * unit);
    }

    /** Draws a route that is still in the hand. */
    static void paintDashed(Graphics2D g, Shape shape) {
        float unit = (float) Look.unit();
        g.setColor(Look.palette().selection());
        g.setStroke(new BasicStroke(
                3 * unit, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {5 * unit, 6 * unit}, 0));
        g.draw(shape);
    }
}
