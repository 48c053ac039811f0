package org.eigenrail.analysis.timetable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Unit;

/** Edits that fix a timetable, change it by hand, and let it go again. */
public final class Planning {
    private Planning() {}

    /** Fixes the period and every offset as they are. */
    public static Edit keep(Timetable timetable) {
        return plan("Keep Timetable", timetable, route -> Fraction.ZERO);
    }

    /**
     * Moves a route's departures so that one falls on a clock time. Of the moves that do, which differ by whole periods,
     * it takes the smallest, so that any conflict is reported at its true size.
     */
    public static Edit move(Timetable timetable, int route, Fraction clock) {
        Fraction half = timetable.period().dividedBy(2);
        Fraction shift = clock.minus(timetable.clock(route, 0))
                .plus(half)
                .mod(timetable.period())
                .minus(half);
        return plan("Move Departure", timetable, own -> own == route ? shift : Fraction.ZERO);
    }

    private static Edit plan(String name, Timetable timetable, IntFunction<Fraction> shift) {
        Map<String, Fraction> planned = new LinkedHashMap<>();
        List<Route> routes = timetable.network().routes();
        for (int route = 0; route < routes.size(); route++) {
            planned.put(routes.get(route).id(), timetable.offset(route).plus(shift.apply(route)));
        }
        return Edit.ofService(
                name, service -> service.withPeriod(timetable.period()).withPlanned(planned));
    }

    /** Goes back to the computed timetable, at the same period. */
    public static Edit recompute() {
        return Edit.ofService("Recompute Timetable", service -> service.withPlanned(Map.of()));
    }

    /** Sets the period at which the utilisation is at most a given share. It is rounded up to the minute from 5 minutes on, to 5 seconds from one minute on, and else to the second; only 100 % stays exact. */
    public static Edit utilisation(Fraction eigenvalue, Fraction share) {
        if (share.signum() <= 0 || share.exceeds(Fraction.ONE)) {
            throw new Refusal("Give a utilisation of more than 0 and at most 100 %.");
        }
        Fraction second = Fraction.of(Unit.SECONDS.millis());
        Fraction exact = eigenvalue.dividedBy(share);
        long minutes = Unit.MINUTES.count(exact).floor();
        Fraction step = second.times(minutes >= 5 ? 60 : minutes >= 1 ? 5 : 1);
        return Edit.period(
                share.equals(Fraction.ONE) && eigenvalue.signum() > 0
                        ? eigenvalue
                        : exact.ceilTo(step).max(second));
    }
}
