package org.eigenrail.analysis.delay;

import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.ArcKind;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Service;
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

    /** Whether it is planned within the hours of service; a delay is followed beyond them too. */
    public boolean isInService(Timetable timetable) {
        Service service = timetable.network().service();
        Fraction time = planned(timetable);
        return !Fraction.of(service.start()).exceeds(time)
                && Fraction.of(service.end()).exceeds(time);
    }

    /** Its route's label, which says so if the departure lies outside the hours of service. */
    public String label(Timetable timetable) {
        return (isInService(timetable) ? "" : "Outside service: ")
                + timetable.network().label(route);
    }

    public Fraction actual(Timetable timetable) {
        return planned(timetable).plus(delay);
    }

    /** {@code The passengers from the 06:14 Aston > Bexley}. */
    public String reason(Timetable timetable) {
        if (cause == null) {
            return "Primary delay";
        }
        Network network = timetable.network();
        Route awaited = network.routes().get(cause.route());
        // The time and the two stations are enough to name a run. The route is named too only if another joins the
        // same stations.
        boolean twin = network.leaving(network.origin(cause.route()))
                        .filter(other -> network.destination(other) == network.destination(cause.route()))
                        .count()
                > 1;
        // Where everyone waits, the arc does not tell whose vehicle goes on as this departure.
        boolean shared = cause.kind() == ArcKind.VEHICLE && network.nextOnLine(cause.route()) != route;
        return "The " + (shared ? "arrival of" : cause.kind().awaited()) + " the "
                + Clock.format(timetable.clock(cause.route(), cause.round())) + " "
                + (twin ? network.label(cause.route()) : network.describe(awaited));
    }
}
