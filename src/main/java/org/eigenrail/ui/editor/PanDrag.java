package org.eigenrail.ui.editor;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseEvent;

/** Moves the camera with the pointer. */
final class PanDrag implements Drag {
    private final MapCanvas canvas;
    private Point last;

    PanDrag(MapCanvas canvas, Point start) {
        this.canvas = canvas;
        last = start;
        canvas.getGraphControl().setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
    }

    @Override
    public void moved(MouseEvent event) {
        canvas.look(canvas.camera().moved(event.getX() - last.x, event.getY() - last.y));
        last = event.getPoint();
    }

    @Override
    public void released(MouseEvent event, boolean dragged) {}
}
