package org.eigenrail.analysis.journeys;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;

/**
 * One way to travel between two stations, with clock times in milliseconds.
 *
 * @param share of the moments of the cycle at which a passenger takes it
 */
@API(status = INTERNAL)
public record Journey(List<Ride> rides, double share) {
    /** A stretch in one vehicle. Its routes are indexes, in running order. */
    @API(status = INTERNAL)
    public record Ride(List<Integer> routes, Fraction leaves, Fraction arrives) {}

    public Fraction leaves() {
        return rides.get(0).leaves();
    }

    public Fraction arrives() {
        return rides.get(rides.size() - 1).arrives();
    }

    public int changes() {
        return rides.size() - 1;
    }
}
