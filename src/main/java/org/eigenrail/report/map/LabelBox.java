package org.eigenrail.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;

/** A rectangle with its centre at (x, y), turned by an angle. */
record LabelBox(double x, double y, double width, double height, double angle) {
    /** A level box that touches a circle in some direction. */
    static LabelBox beside(Point2D centre, double radius, double direction, double width, double height) {
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        return new LabelBox(
                centre.getX() + radius * cos + width / 2 * Math.max(-1, Math.min(1, 1.6 * cos)),
                centre.getY() + radius * sin + height / 2 * Math.max(-1, Math.min(1, 2.6 * sin)),
                width,
                height,
                0);
    }

    /** How far from the box's left edge a point lies, if it is inside. */
    OptionalDouble offsetOf(Point2D point) {
        double dx = point.getX() - x;
        double dy = point.getY() - y;
        double along = dx * Math.cos(angle) + dy * Math.sin(angle);
        double across = dy * Math.cos(angle) - dx * Math.sin(angle);
        return Math.abs(along) <= width / 2 && Math.abs(across) <= height / 2
                ? OptionalDouble.of(along + width / 2)
                : OptionalDouble.empty();
    }

    /** The gap between the box and a point. */
    double distance(Point2D point) {
        double dx = point.getX() - x;
        double dy = point.getY() - y;
        double along = angle == 0 ? dx : dx * Math.cos(angle) + dy * Math.sin(angle);
        double across = angle == 0 ? dy : dy * Math.cos(angle) - dx * Math.sin(angle);
        return Point2D.distance(
                0, 0, Math.max(0, Math.abs(along) - width / 2), Math.max(0, Math.abs(across) - height / 2));
    }

    /** The smallest level rectangle round it. */
    Rectangle2D level() {
        double across = angle == 0 ? width : width * Math.abs(Math.cos(angle)) + height * Math.abs(Math.sin(angle));
        double down = angle == 0 ? height : width * Math.abs(Math.sin(angle)) + height * Math.abs(Math.cos(angle));
        return new Rectangle2D.Double(x - across / 2, y - down / 2, across, down);
    }
}
