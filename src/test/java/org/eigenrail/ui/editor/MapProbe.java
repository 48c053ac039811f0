package org.eigenrail.ui.editor;

import java.awt.Point;
import java.awt.geom.Point2D;
import javax.swing.JComponent;
import org.eigenrail.network.Position;
import org.eigenrail.report.map.Findings;
import org.eigenrail.report.map.MapScene;

/** Tells tests where on the canvas things are drawn, as a user's eyes would. */
public final class MapProbe {
    private MapProbe() {}

    public static Point station(JComponent canvas, String id) {
        MapScene scene = ((MapCanvas) canvas).scene();
        return rounded(scene.centre(scene.network().stationIndex(id)));
    }

    public static Point rim(JComponent canvas, String id) {
        MapScene scene = ((MapCanvas) canvas).scene();
        Point point = station(canvas, id);
        point.translate(0, (int) scene.radius(scene.network().stationIndex(id)) + 2);
        return point;
    }

    public static Point route(JComponent canvas, String id) {
        MapScene scene = ((MapCanvas) canvas).scene();
        return rounded(scene.track(scene.network().routeIndex(id)).orElseThrow().at(0.5));
    }

    public static Point place(JComponent canvas, Position position) {
        return rounded(((MapCanvas) canvas).camera().toDevice(position));
    }

    public static Findings findings(JComponent canvas) {
        return ((MapCanvas) canvas).findings();
    }

    private static Point rounded(Point2D point) {
        return new Point((int) Math.round(point.getX()), (int) Math.round(point.getY()));
    }
}
