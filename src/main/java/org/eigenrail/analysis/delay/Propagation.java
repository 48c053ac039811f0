package org.eigenrail.analysis.delay;

import java.util.List;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.period.RouteCircuit;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Service;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * What some primary delays do to a timetable. Totals include the primary delays.
 *
 * @param listed the first late departures, round by round
 * @param lateStations every station that is ever late, even beyond where the count stopped
 * @param lastLate the clock time of the last late departure that was counted
 * @param missedConnections those that were dropped because they would have made a departure too late
 */
public record Propagation(
        Timetable timetable,
        Ending ending,
        List<LateDeparture> listed,
        long lateDepartures,
        Fraction totalDelay,
        List<Station> lateStations,
        long lastLateRound,
        Fraction lastLate,
        List<MissedConnection> missedConnections) {
    /** One in which every connection was held. */
    public Propagation(
            Timetable timetable,
            Ending ending,
            List<LateDeparture> listed,
            long lateDepartures,
            Fraction totalDelay,
            List<Station> lateStations,
            long lastLateRound,
            Fraction lastLate) {
        this(timetable, ending, listed, lateDepartures, totalDelay, lateStations, lastLateRound, lastLate, List.of());
    }

    /** How the story ends. */
    public sealed interface Ending {}

    /** Finitely many departures are late, and all were counted. */
    public record Settled() implements Ending {}

    /** The delay does settle, but so late that the count was given up. */
    public record CutShort() implements Ending {}

    /** So much of the delay reaches a circuit with no slack, and stays. */
    public record Endless(RouteCircuit circuit, Fraction remaining) implements Ending {}

    /** The most late departures that are kept for tables and charts. */
    public static final int MOST_LISTED = 50_000;

    /**
     * Follows delays through a realistic timetable. It costs as much as there are late departures.
     *
     * @param keepOrder no vehicle passes the one before it on its route
     * @param mostCounted the count stops after so many late departures
     */
    public static Propagation of(Timetable timetable, List<Primary> primaries, boolean keepOrder, long mostCounted) {
        return of(timetable, primaries, keepOrder, null, mostCounted);
    }

    /** The same, where a connection that would make a departure more than {@code longestHold} late is dropped. Null holds all. */
    public static Propagation of(
            Timetable timetable,
            List<Primary> primaries,
            boolean keepOrder,
            @Nullable Fraction longestHold,
            long mostCounted) {
        return new DelayWave(timetable, keepOrder, longestHold).follow(primaries, mostCounted);
    }

    public boolean settles() {
        return !(ending instanceof Endless);
    }

    /** The whole story in a sentence or two. */
    public String summary() {
        return course()
                + (missedConnections.isEmpty()
                        ? ""
                        : " " + Words.count(missedConnections.size(), "connection")
                                + (missedConnections.size() == 1 ? " is" : " are") + " missed"
                                + (ending instanceof Settled ? "." : " as far as it was followed."));
    }

    private static String remedy(RouteCircuit circuit) {
        if (circuit.busiestRoute().isPresent()) {
            return "add a vehicle there.";
        }
        return circuit.passesSingleTrack()
                ? "shorten the runs or the headway on that single track."
                : "shorten its headways.";
    }

    private String course() {
        Network network = timetable.network();
        String stations = Words.count(lateStations.size(), "station");
        if (ending instanceof Endless endless) {
            return "The delay never settles: " + network.unit().words(endless.remaining()) + " of it gets into "
                    + endless.circuit().course(network)
                    + ", which has no time to spare, and goes round for ever. It reaches " + stations
                    + ". Run at a longer period, or " + remedy(endless.circuit());
        }
        if (lateDepartures == 0) {
            return "Everything is on time.";
        }
        String toll = toll(lateDepartures, totalDelay);
        if (ending instanceof CutShort) {
            return "The delay does settle, but so slowly that counting stopped at " + clock(lastLate) + ". By then "
                    + toll + ". It reaches " + stations + ".";
        }
        return "All is on time again after " + clock(lastLate)
                + (lastLate.exceeds(Fraction.of(network.service().end())) ? ", if service runs on that long" : "")
                + ". At " + stations + ", " + toll + "." + withinService();
    }

    private String toll(long departures, Fraction total) {
        return Words.count(departures, "departure") + (departures == 1 ? " is" : " are") + " late, by "
                + timetable.network().unit().words(total) + " in all";
    }

    /** The totals of the real day, where they differ from those of a service that never closes. */
    private String withinService() {
        List<LateDeparture> real =
                listed.stream().filter(late -> late.isInService(timetable)).toList();
        if (real.size() == listed.size()) {
            return "";
        }
        Service service = timetable.network().service();
        String hours = "the hours of service, " + Clock.format(service.start()) + " to " + Clock.format(service.end());
        return listed.size() < lateDepartures
                ? " That counts departures outside " + hours + "."
                : " Within " + hours + ", "
                        + toll(
                                real.size(),
                                real.stream().map(LateDeparture::delay).reduce(Fraction.ZERO, Fraction::plus))
                        + ".";
    }

    private static String clock(Fraction time) {
        Fraction day = Fraction.of(24 * Unit.HOURS.millis());
        long days = time.dividedBy(day).floor();
        return days < 2 ? Clock.format(time) : Clock.format(time.mod(day)) + ", " + Words.count(days, "day") + " later";
    }
}
