package org.eigenrail.ui.editor;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eigenrail.network.Route;
import org.eigenrail.report.map.MapScene;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** The handles of the selected link: a square on each bend, and a ring near each end. */
final class LinkHandles {
    private static final double SIZE = 4.5;

    private final Workspace workspace;
    private final MapCanvas canvas;

    LinkHandles(Workspace workspace, MapCanvas canvas) {
        this.workspace = workspace;
        this.canvas = canvas;
    }

    /** The link of the selected routes, if they are all on one and nothing else is selected. */
    private Optional<MapCells.Course> selected() {
        Selection selection = workspace.selection();
        List<Route> routes = selection.routes().stream()
                .limit(50)
                .filter(canvas.network()::hasRoute)
                .map(canvas.network()::route)
                .toList();
        return selection.stations().isEmpty()
                        && routes.stream()
                                        .map(route -> Set.copyOf(List.of(route.from(), route.to())))
                                        .distinct()
                                        .count()
                                == 1
                ? canvas.courseOf(routes.get(0))
                : Optional.empty();
    }

    /** An end's handle stands clear of its station, whose rim begins new routes. */
    private Point2D place(MapCells.Course course, int index) {
        Point2D at = canvas.camera().toDevice(course.points().get(index));
        if (index > 0 && index < course.points().size() - 1) {
            return at;
        }
        Point2D next = canvas.camera().toDevice(course.points().get(index == 0 ? 1 : index - 1));
        double clear = canvas.scene().radius(canvas.network().stationIndex(index == 0 ? course.from() : course.to()))
                + (Gestures.RIM + SIZE + 2) * Look.unit();
        double share = Math.min(0.35, clear / Math.max(1, at.distance(next)));
        return new Point2D.Double(
                at.getX() + share * (next.getX() - at.getX()), at.getY() + share * (next.getY() - at.getY()));
    }

    /** The drag that a press on a handle begins. */
    Optional<Drag> grab(Point2D point) {
        return selected()
                .flatMap(course -> IntStream.range(0, course.points().size())
                        .filter(index -> place(course, index).distance(point) <= (SIZE + 2) * Look.unit())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                index -> place(course, index).distance(point)))
                        .map(index -> index == 0 || index == course.points().size() - 1
                                ? new EndDrag(workspace, canvas, course, index == 0)
                                : BendDrag.moving(workspace, canvas, course, index - 1)));
    }

    void paint(Graphics2D g) {
        selected().ifPresent(course -> {
            double size = SIZE * Look.unit();
            g.setStroke(new BasicStroke((float) (1.6 * Look.unit())));
            for (int index = 0; index < course.points().size(); index++) {
                Point2D at = place(course, index);
                Shape handle = index == 0 || index == course.points().size() - 1
                        ? MapScene.disc(at, size)
                        : new Rectangle2D.Double(at.getX() - size, at.getY() - size, 2 * size, 2 * size);
                g.setColor(Look.palette().paper());
                g.fill(handle);
                g.setColor(Look.palette().selection());
                g.draw(handle);
            }
        });
    }
}
