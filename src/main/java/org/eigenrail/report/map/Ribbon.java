package org.eigenrail.report.map;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The course of a link on the device, along which its lanes run side by side. */
final class Ribbon {
    private static final int STEPS_OF_A_BEND = 6;

    private final List<Point2D> points = new ArrayList<>();
    private final double bendRadius;

    /** {@code bendRadius} is that of its middle. */
    Ribbon(List<Point2D> through, double bendRadius) {
        this.bendRadius = bendRadius;
        for (Point2D point : through) {
            if (points.isEmpty() || points.get(points.size() - 1).distance(point) > 1e-6) {
                points.add(point);
            }
        }
        if (points.size() == 1) {
            points.add(moved(points.get(0), 0, 1e-6));
        }
    }

    /** The length of its first or its last straight stretch. */
    double straightAt(boolean start) {
        return stretch(start ? 0 : points.size() - 2);
    }

    private double stretch(int index) {
        return points.get(index).distance(points.get(index + 1));
    }

    private double heading(int index) {
        return heading(points.get(index), points.get(index + 1));
    }

    static double heading(Point2D from, Point2D to) {
        return Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    }

    static Point2D moved(Point2D point, double direction, double distance) {
        return new Point2D.Double(
                point.getX() + distance * Math.cos(direction), point.getY() + distance * Math.sin(direction));
    }

    /** A course so far to the right of the middle, which stops short of its two stations by so much. */
    List<Point2D> lane(double aside, double shortOfStart, double shortOfEnd) {
        List<Point2D> lane = new ArrayList<>();
        lane.add(moved(moved(points.get(0), heading(0), shortOfStart), heading(0) + Math.PI / 2, aside));
        for (int corner = 1; corner < points.size() - 1; corner++) {
            addBend(lane, corner, aside);
        }
        double last = heading(points.size() - 2);
        lane.add(moved(moved(points.get(points.size() - 1), last, -shortOfEnd), last + Math.PI / 2, aside));
        return lane;
    }

    /** All lanes begin and end a bend abreast, so that they keep their distance. */
    private void addBend(List<Point2D> lane, int corner, double aside) {
        double in = heading(corner - 1);
        double out = heading(corner);
        double half = Math.IEEEremainder(out - in, 2 * Math.PI) / 2;
        double reach =
                Math.min(bendRadius * Math.abs(Math.tan(half)), 0.5 * Math.min(stretch(corner - 1), stretch(corner)));
        Point2D start = moved(moved(points.get(corner), in, -reach), in + Math.PI / 2, aside);
        Point2D tip = moved(points.get(corner), in + half + Math.PI / 2, aside / Math.max(0.4, Math.cos(half)));
        Point2D end = moved(moved(points.get(corner), out, reach), out + Math.PI / 2, aside);
        for (int step = 0; step <= STEPS_OF_A_BEND; step++) {
            double share = (double) step / STEPS_OF_A_BEND;
            lane.add(between(between(start, tip, share), between(tip, end, share), share));
        }
    }

    static Point2D between(Point2D from, Point2D to, double share) {
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }

    /** From station to station, in either direction. {@code aside} counts to the right of the ribbon's own direction. */
    Track track(double aside, boolean forwards) {
        List<Point2D> course = lane(aside, 0, 0);
        if (!forwards) {
            Collections.reverse(course);
        }
        return through(course);
    }

    static Track through(List<Point2D> course) {
        return course.size() == 2
                ? new Track.Straight(
                        course.get(0).getX(),
                        course.get(0).getY(),
                        course.get(1).getX(),
                        course.get(1).getY())
                : new Track.Bent(course);
    }
}
