package org.eigenrail.ui.editor;

import java.awt.Graphics2D;
import java.awt.event.MouseEvent;

/** One press of a mouse button, followed until its release. */
interface Drag {
    void moved(MouseEvent event);

    /** {@code dragged} is false if the pointer has hardly moved, which makes it a click. */
    void released(MouseEvent event, boolean dragged);

    /** Escape was pressed. */
    default void cancelled() {}

    default void paint(Graphics2D g) {}
}
