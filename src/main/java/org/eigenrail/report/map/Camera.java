package org.eigenrail.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Route;

/** Maps the network's coordinates to the device's: scale first, then shift. */
public record Camera(double scale, double shiftX, double shiftY) {
    private static final double CLOSEST_FIT = 1.25;

    /** Shows all stations in an area, with room for their names and loops. {@code unit} is the size of a pixel. */
    public static Camera fitting(Links links, Rectangle2D area, double unit) {
        Network network = links.network();
        if (network.stations().isEmpty()) {
            return new Camera(unit, area.getX(), area.getY());
        }
        Rectangle2D box = links.bounds();
        boolean loops = network.routes().stream().anyMatch(Route::isLoop);
        double width = Math.max(area.getWidth() / 3, area.getWidth() - (loops ? 330 : 150) * unit);
        double height = Math.max(
                area.getHeight() / 3,
                area.getHeight()
                        - (loops
                                        ? 170
                                        : (network.stations().size() > 20 ? 50 : 80)
                                                + (network.lines().isEmpty() ? 0 : 30))
                                * unit);

        double scale = Math.min(closestFit(links, unit), Math.min(width / box.getWidth(), height / box.getHeight()));
        return new Camera(
                scale, area.getCenterX() - scale * box.getCenterX(), area.getCenterY() - scale * box.getCenterY());
    }

    /** The largest scale that fitting chooses, however small the network. */
    static double closestFit(Links links, double unit) {
        return CLOSEST_FIT * unit * Math.max(1, Position.USUAL_LINK / links.typicalLength());
    }

    public Point2D toDevice(Position position) {
        return new Point2D.Double(position.x() * scale + shiftX, position.y() * scale + shiftY);
    }

    public Position toMap(Point2D point) {
        return new Position((point.getX() - shiftX) / scale, (point.getY() - shiftY) / scale);
    }

    public Camera moved(double right, double down) {
        return new Camera(scale, shiftX + right, shiftY + down);
    }

    /** Zooms such that one point of the device stays where it is. */
    public Camera zoomed(double factor, Point2D about) {
        return new Camera(
                scale * factor,
                about.getX() + (shiftX - about.getX()) * factor,
                about.getY() + (shiftY - about.getY()) * factor);
    }
}
