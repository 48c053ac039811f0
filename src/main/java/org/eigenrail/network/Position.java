package org.eigenrail.network;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A point on the map: x grows to the right and y downwards. */
public record Position(double x, double y) {
    /** The usual length of a link on the map. */
    @API(status = INTERNAL)
    public static final double USUAL_LINK = 160;

    public Position {
        // Adding zero turns -0.0, which equals nothing that a file can hold, into 0.0.
        x += 0.0;
        y += 0.0;
    }

    public Position plus(double right, double down) {
        return new Position(x + right, y + down);
    }

    public double distance(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
