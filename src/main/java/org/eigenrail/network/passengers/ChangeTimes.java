package org.eigenrail.network.passengers;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;

/** The sums of changing from one route to another. */
@API(status = INTERNAL)
public final class ChangeTimes {
    private ChangeTimes() {}

    /**
     * The shortest wait from any arrival to any departure that still allows the changeover. The pattern of arrivals
     * and departures repeats after each step.
     */
    public static Fraction shortestWait(Fraction arrival, Fraction departure, long changeover, Fraction step) {
        return departure.minus(arrival).plus(-changeover).mod(step).plus(changeover);
    }
}
