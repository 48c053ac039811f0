package org.eigenrail.ui.editor;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.Optional;
import org.eigenrail.network.edits.LinkEdits;
import org.eigenrail.report.map.Places;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Drags one end of the selected routes to another station. */
final class EndDrag implements Drag {
    private final Workspace workspace;
    private final MapCanvas canvas;
    private final String loosened;
    private final String fixed;
    private @Nullable Point pointer;

    EndDrag(Workspace workspace, MapCanvas canvas, MapCells.Course course, boolean atItsStart) {
        this.workspace = workspace;
        this.canvas = canvas;
        loosened = atItsStart ? course.from() : course.to();
        fixed = atItsStart ? course.to() : course.from();
    }

    private Optional<String> target(Point point) {
        return canvas.scene()
                .stationAt(point, Gestures.RIM * Look.unit())
                .map(station -> canvas.network().stations().get(station).id());
    }

    @Override
    public void moved(MouseEvent event) {
        pointer = event.getPoint();
        canvas.hover(Places.ofStations(target(event.getPoint()).stream().toList()));
        canvas.getGraphControl().repaint();
    }

    @Override
    public void released(MouseEvent event, boolean dragged) {
        if (dragged) {
            target(event.getPoint())
                    .ifPresentOrElse(
                            station -> {
                                if (!station.equals(loosened)
                                        && workspace.attempt(LinkEdits.reattach(
                                                workspace.selection().routes(), loosened, station))) {
                                    workspace.remark("The link now ends at "
                                            + workspace
                                                    .network()
                                                    .station(station)
                                                    .name() + ". Its travel time is as before.");
                                }
                            },
                            () -> workspace.remark("Drop the end of a link on a station."));
        }
    }

    @Override
    public void paint(Graphics2D g) {
        if (pointer != null) {
            RouteDrag.paintDashed(
                    g, new Line2D.Double(canvas.scene().centre(canvas.network().stationIndex(fixed)), pointer));
        }
    }
}
