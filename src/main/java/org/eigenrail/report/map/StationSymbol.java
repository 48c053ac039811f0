package org.eigenrail.report.map;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The sign of a station on the device: a box with round corners, turned to the direction of its lines.
 *
 * @param halfAlong from the centre to the edge, in the direction {@code angle}; {@code halfAcross} is at right angles to it
 * @param line the line that a tick belongs to
 */
record StationSymbol(
        Kind kind, Point2D centre, double angle, double halfAlong, double halfAcross, double rounding, int line) {
    enum Kind {
        /** A station with routes on no line, or with none at all. */
        DISC,
        /** A stop of one line. */
        TICK,
        /** The end of one line, where no other calls. */
        END,
        /** A stop of several lines, or the fork of one. */
        CAPSULE,
        /** Every line passes it without stopping. */
        PASSED
    }

    static StationSymbol round(Kind kind, Point2D centre, double radius) {
        return new StationSymbol(kind, centre, 0, radius, radius, radius, -1);
    }

    /** The smallest capsule in some direction that holds some points, with a margin round them. */
    static StationSymbol capsule(List<Point2D> points, double angle, double margin) {
        DoubleSummaryStatistics along = points.stream()
                .mapToDouble(point -> point.getX() * Math.cos(angle) + point.getY() * Math.sin(angle))
                .summaryStatistics();
        DoubleSummaryStatistics across = points.stream()
                .mapToDouble(point -> point.getY() * Math.cos(angle) - point.getX() * Math.sin(angle))
                .summaryStatistics();
        Point2D centre = Ribbon.moved(
                Ribbon.moved(new Point2D.Double(), angle, (along.getMin() + along.getMax()) / 2),
                angle + Math.PI / 2,
                (across.getMin() + across.getMax()) / 2);
        double halfAlong = (along.getMax() - along.getMin()) / 2 + margin;
        double halfAcross = (across.getMax() - across.getMin()) / 2 + margin;
        return new StationSymbol(
                Kind.CAPSULE,
                centre,
                angle,
                halfAlong,
                halfAcross,
                Math.min(1.5 * margin, Math.min(halfAlong, halfAcross)),
                -1);
    }

    /** Its outline, so much further out. */
    Shape shape(double grown) {
        AffineTransform place = AffineTransform.getTranslateInstance(centre.getX(), centre.getY());
        place.rotate(angle);
        double corner = 2 * Math.max(0, rounding + grown);
        return place.createTransformedShape(new RoundRectangle2D.Double(
                -halfAlong - grown,
                -halfAcross - grown,
                2 * (halfAlong + grown),
                2 * (halfAcross + grown),
                corner,
                corner));
    }

    /** How far it reaches from its centre in some direction. */
    double reach(double direction) {
        return (halfAlong - rounding) * Math.abs(Math.cos(direction - angle))
                + (halfAcross - rounding) * Math.abs(Math.sin(direction - angle))
                + rounding;
    }

    double radius() {
        return Math.max(halfAlong, halfAcross);
    }
}
