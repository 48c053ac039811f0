package org.eigenrail.ui.kit;

import java.awt.Point;
import java.util.Arrays;
import java.util.Optional;

/** Tells tests where on a chart things are drawn, as a user's eyes would. */
public final class ChartProbe {
    private ChartProbe() {}

    /** The place of a point, given in the values of the axes, within a chart's view; empty until the chart is drawn. */
    public static Optional<Point> at(ChartView view, double x, double y) {
        ChartCanvas canvas = Arrays.stream(view.getComponents())
                .filter(ChartCanvas.class::isInstance)
                .map(ChartCanvas.class::cast)
                .findFirst()
                .orElseThrow();
        return canvas.current()
                .map(picture -> new Point(
                        canvas.getX() + (int) Math.round(picture.x(x)),
                        canvas.getY() + (int) Math.round(picture.y(y))));
    }
}
