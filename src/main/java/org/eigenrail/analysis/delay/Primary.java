package org.eigenrail.analysis.delay;

import java.util.List;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Network;

/** A primary delay: a route's departure in one round is late by so many milliseconds. */
public record Primary(int route, long round, Fraction size) {
    /** The same delay for all of a station's departures. */
    public static List<Primary> atStation(Network network, int station, long round, Fraction size) {
        return network.leaving(station)
                .mapToObj(route -> new Primary(route, round, size))
                .toList();
    }

    /** The delay of a route's first run. In version 1 that is its round 0, and in version 2 its first from the start of service on. */
    public static Primary ofFirstRun(Timetable timetable, int route, Fraction size) {
        Network network = timetable.network();
        return new Primary(
                route,
                network.needsVersion2()
                        ? timetable.roundAt(route, Fraction.of(network.service().start()))
                        : 0,
                size);
    }
}
