package org.eigenrail.ui.editor;

import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Position;
import org.eigenrail.network.edits.LinkEdits;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Workspace;

/** Drags a bend of a link, which snaps to the grid unless Alt is held. One that is dropped in line with its neighbours goes away. */
final class BendDrag implements Drag {
    private static final double IN_LINE = 5;

    private final Workspace workspace;
    private final MapCanvas canvas;
    private final MapCells.Course course;

    /** The link's points without the one in hand, which belongs after the one at {@link #index}. */
    private final List<Position> others;

    private final int index;
    private final boolean isNew;

    private BendDrag(Workspace workspace, MapCanvas canvas, MapCells.Course course, int index, boolean isNew) {
        this.workspace = workspace;
        this.canvas = canvas;
        this.course = course;
        this.index = index;
        this.isNew = isNew;
        others = new ArrayList<>(course.points());
        if (!isNew) {
            others.remove(index + 1);
        }
    }

    static Drag moving(Workspace workspace, MapCanvas canvas, MapCells.Course course, int bend) {
        return new BendDrag(workspace, canvas, course, bend, false);
    }

    /** Pulls a new bend out of the stretch that is nearest to a point. */
    static Drag adding(Workspace workspace, MapCanvas canvas, MapCells.Course course, Point2D point) {
        Position at = canvas.camera().toMap(point);
        int stretch = IntStream.range(0, course.points().size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(start ->
                        distance(course.points().get(start), course.points().get(start + 1), at)))
                .orElseThrow();
        return new BendDrag(workspace, canvas, course, stretch, true);
    }

    private static double distance(Position from, Position to, Position point) {
        return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
    }

    private Edit without() {
        return LinkEdits.bend(course.from(), course.to(), others.subList(1, others.size() - 1));
    }

    private Edit bend(MouseEvent event) {
        Position free = canvas.camera().toMap(event.getPoint());
        Position at = event.isAltDown()
                ? new Position(Math.rint(free.x()), Math.rint(free.y()))
                : canvas.cells().snap(free);
        if (Stream.of(free, at)
                .anyMatch(point -> distance(others.get(index), others.get(index + 1), point)
                                * canvas.camera().scale()
                        < IN_LINE * Look.unit())) {
            return without();
        }
        List<Position> bends = new ArrayList<>(others.subList(1, others.size() - 1));
        bends.add(index, at);
        return LinkEdits.bend(course.from(), course.to(), bends);
    }

    @Override
    public void moved(MouseEvent event) {
        canvas.hold();
        canvas.preview(bend(event).apply(workspace.network()));
    }

    @Override
    public void released(MouseEvent event, boolean dragged) {
        if (dragged) {
            cancelled();
            workspace.attempt(bend(event));
        } else if (!isNew && event.getClickCount() == 2) {
            workspace.attempt(without());
        }
    }

    @Override
    public void cancelled() {
        canvas.preview(workspace.network());
    }
}
