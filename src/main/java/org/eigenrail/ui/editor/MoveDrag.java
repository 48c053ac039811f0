package org.eigenrail.ui.editor;

import static java.util.Objects.requireNonNull;

import java.awt.Point;
import java.awt.event.MouseEvent;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Position;
import org.eigenrail.network.StationEdits;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** Moves the selected stations. The one in hand snaps to the grid, unless Alt is held. */
final class MoveDrag implements Drag {
    private final Workspace workspace;
    private final MapCanvas canvas;
    private final String station;
    private final Position grabbed;

    MoveDrag(Workspace workspace, MapCanvas canvas, String station, Point start) {
        this.workspace = workspace;
        this.canvas = canvas;
        this.station = station;
        grabbed = canvas.camera().toMap(start);
        canvas.hold();
        if (!workspace.selection().stations().contains(station)) {
            workspace.select(Selection.ofStation(station));
        }
    }

    private Edit move(MouseEvent event) {
        Position from = requireNonNull(workspace.network().station(station).position());
        Position pointer = canvas.camera().toMap(event.getPoint());
        Position free = from.plus(pointer.x() - grabbed.x(), pointer.y() - grabbed.y());
        Position to = event.isAltDown()
                ? new Position(Math.rint(free.x()), Math.rint(free.y()))
                : canvas.cells().snap(free);
        return StationEdits.move(workspace.selection().stations(), to.x() - from.x(), to.y() - from.y());
    }

    @Override
    public void moved(MouseEvent event) {
        canvas.preview(move(event).apply(workspace.network()));
    }

    @Override
    public void released(MouseEvent event, boolean dragged) {
        cancelled();
        if (dragged) {
            workspace.attempt(move(event));
        } else {
            workspace.select(Selection.ofStation(station));
        }
    }

    @Override
    public void cancelled() {
        canvas.preview(workspace.network());
    }
}
