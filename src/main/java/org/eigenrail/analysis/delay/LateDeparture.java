package org.eigenrail.analysis.delay;

import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.ArcKind;
import org.eigenrail.network.Clock;
import org.jspecify.annotations.Nullable;

/**
 * A departure that is late.
 *
 * @param cause what it waited for; null for a primary delay
 */
public record LateDeparture(
        int route, long round, Fraction delay, @Nullable Cause cause) {
    /** The late run that was waited for, and why. */
    public record Cause(int route, long round, ArcKind kind) {}

    /** The clock time at which it should have left. */
    public Fraction planned(Timetable timetable) {
        return timetable.clock(route, round);
    }

    public Fraction actual(Timetable timetable) {
        return planned(timetable).plus(delay);
    }

    /** {@code The passengers from the 06:14 Aston > Bexley}. */
    public String reason(Timetable timetable) {
        if (cause == null) {
            return "Primary delay";
        }
        // Where everyone waits, the arc does not tell whose vehicle goes on as this departure.
        boolean shared = cause.kind() == ArcKind.VEHICLE && timetable.network().nextOnLine(cause.route()) != route;
        return "The " + (shared ? "arrival of" : cause.kind().awaited()) + " the "
                + Clock.format(timetable.clock(cause.route(), cause.round())) + " "
                + timetable.network().label(cause.route());
    }
}
