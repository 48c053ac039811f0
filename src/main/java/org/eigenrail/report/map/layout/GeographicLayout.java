package org.eigenrail.report.map.layout;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;

/**
 * Starts from the stations' places on the earth, and evens out the lengths of links while keeping their directions, as
 * a metro map does: cities open up and the country shrinks.
 */
final class GeographicLayout {
    /** A link's length on the map grows with this power of its true length. */
    private static final double EVENNESS = 0.28;

    /** How strongly a station is held to its true place, against a weight of one for each link. */
    private static final double ANCHOR = 0.01;

    private GeographicLayout() {}

    static void apply(Sketch sketch, Network network) {
        int[] all = IntStream.range(0, sketch.size).toArray();
        project(sketch, network);
        double factor = 1 / sketch.typicalLink(all);
        sketch.stretch(all, factor, factor);
        double[] trueX = sketch.x.clone();
        double[] trueY = sketch.y.clone();
        for (int round = 0; round < 300; round++) {
            Cancellation.check();
            for (int s = 0; s < sketch.size; s++) {
                double x = ANCHOR * trueX[s];
                double y = ANCHOR * trueY[s];
                double weights = ANCHOR;
                for (int other : sketch.neighbours[s]) {
                    double length = Math.max(1e-3, Point2D.distance(trueX[s], trueY[s], trueX[other], trueY[other]));
                    double stretch = Math.pow(length, EVENNESS - 1);
                    // Short links pull hardest, or the long ones round them would squeeze them shut again.
                    double weight = Math.min(4, 1 / length);
                    x += weight * (sketch.x[other] + stretch * (trueX[s] - trueX[other]));
                    y += weight * (sketch.y[other] + stretch * (trueY[s] - trueY[other]));
                    weights += weight;
                }
                sketch.x[s] = x / weights;
                sketch.y[s] = y / weights;
            }
        }
        sketch.widen(all);
    }

    /** A station with no place on the earth goes to that of the nearest one along the tracks that has one. */
    private static void project(Sketch sketch, Network network) {
        List<Location> known = network.stations().stream()
                .map(Station::location)
                .filter(Objects::nonNull)
                .toList();
        Location first = known.get(0);
        double narrowing = Math.cos(Math.toRadians(
                known.stream().mapToDouble(Location::lat).average().orElseThrow()));
        for (int s = 0; s < sketch.size; s++) {
            Location location = network.stations().get(s).location();
            if (location == null) {
                location = sketch.hops(s, 50).keySet().stream()
                        .map(near -> network.stations().get(near).location())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(first);
            }
            sketch.x[s] = narrowing * Math.IEEEremainder(location.lon() - first.lon(), 360);
            sketch.y[s] = first.lat() - location.lat();
        }
    }
}
