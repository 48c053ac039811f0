package org.eigenrail.report.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Where one route runs on the device. */
public sealed interface Track {
    /** The point at a share of the way. */
    Point2D at(double share);

    /** The direction of travel at a share of the way, in radians. */
    double heading(double share);

    Shape shape();

    double distance(Point2D point);

    double length();

    /** From one station's centre line to another's, shifted sideways into its lane. */
    record Straight(double x1, double y1, double x2, double y2) implements Track {
        @Override
        public Point2D at(double share) {
            return new Point2D.Double(x1 + share * (x2 - x1), y1 + share * (y2 - y1));
        }

        @Override
        public double heading(double share) {
            return Math.atan2(y2 - y1, x2 - x1);
        }

        @Override
        public Line2D shape() {
            return new Line2D.Double(x1, y1, x2, y2);
        }

        @Override
        public double distance(Point2D point) {
            return Line2D.ptSegDist(x1, y1, x2, y2, point.getX(), point.getY());
        }

        @Override
        public double length() {
            return Point2D.distance(x1, y1, x2, y2);
        }
    }

    /** A course with bends, as a series of short straight pieces. */
    @API(status = INTERNAL)
    record Bent(List<Point2D> points) implements Track {
        private record Spot(Point2D at, double heading) {}

        private Spot spot(double share) {
            double left = share * length();
            int piece = 0;
            while (piece < points.size() - 2 && left > lengthOf(piece)) {
                left -= lengthOf(piece++);
            }
            double heading = Ribbon.heading(points.get(piece), points.get(piece + 1));
            return new Spot(Ribbon.moved(points.get(piece), heading, left), heading);
        }

        private double lengthOf(int piece) {
            return points.get(piece).distance(points.get(piece + 1));
        }

        List<Straight> pieces() {
            return IntStream.range(1, points.size())
                    .mapToObj(end -> new Straight(
                            points.get(end - 1).getX(),
                            points.get(end - 1).getY(),
                            points.get(end).getX(),
                            points.get(end).getY()))
                    .toList();
        }

        @Override
        public Point2D at(double share) {
            return spot(share).at();
        }

        @Override
        public double heading(double share) {
            return spot(share).heading();
        }

        @Override
        public Shape shape() {
            Path2D path = new Path2D.Double();
            path.moveTo(points.get(0).getX(), points.get(0).getY());
            points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
            return path;
        }

        @Override
        public double distance(Point2D point) {
            return pieces().stream()
                    .mapToDouble(piece -> piece.distance(point))
                    .min()
                    .orElseThrow();
        }

        @Override
        public double length() {
            return IntStream.range(0, points.size() - 1)
                    .mapToDouble(this::lengthOf)
                    .sum();
        }
    }

    /** A circle through its station, which lies against the direction {@code outward} from the centre. */
    record Loop(double x, double y, double radius, double outward) implements Track {
        @Override
        public Point2D at(double share) {
            return new Point2D.Double(x + radius * Math.cos(angle(share)), y + radius * Math.sin(angle(share)));
        }

        private double angle(double share) {
            return outward + Math.PI + 2 * Math.PI * share;
        }

        @Override
        public double heading(double share) {
            return angle(share) + Math.PI / 2;
        }

        @Override
        public Shape shape() {
            return MapScene.disc(new Point2D.Double(x, y), radius);
        }

        @Override
        public double distance(Point2D point) {
            return Math.abs(point.distance(x, y) - radius);
        }

        @Override
        public double length() {
            return 2 * Math.PI * radius;
        }
    }
}
