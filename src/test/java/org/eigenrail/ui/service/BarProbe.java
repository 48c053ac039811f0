package org.eigenrail.ui.service;

import java.awt.Point;
import javax.swing.JComponent;

/** Tells window tests where things are in the Hours view. Call it on the event thread. */
public final class BarProbe {
    private BarProbe() {}

    public static Point at(JComponent component, int row, long time) {
        HourBars bars = (HourBars) component;
        return new Point(bars.x(time), (int) bars.bounds(row).getCenterY());
    }
}
