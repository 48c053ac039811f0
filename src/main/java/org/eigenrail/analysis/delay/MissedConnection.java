package org.eigenrail.analysis.delay;

import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Timetable;

/**
 * A departure that left without the passengers of a late arrival.
 *
 * @param needed how late it would have had to leave to take them, in milliseconds
 */
public record MissedConnection(int arriving, long arrivingRound, int leaving, long leavingRound, Fraction needed) {
    /** The clock time at which the departure is planned. */
    public Fraction departure(Timetable timetable) {
        return timetable.clock(leaving, leavingRound);
    }

    /** The clock time at which the arrival was due. */
    public Fraction arrival(Timetable timetable) {
        return timetable
                .clock(arriving, arrivingRound)
                .plus(timetable.network().routes().get(arriving).time());
    }
}
