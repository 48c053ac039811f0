package org.eigenrail.analysis.delay;

import java.util.List;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;

/** A primary delay: a route's departure in one round is late by so many milliseconds. */
public record Primary(int route, long round, Fraction size) {
    /** The same delay for all of a station's departures. */
    public static List<Primary> atStation(Network network, int station, long round, Fraction size) {
        return network.leaving(station)
                .mapToObj(route -> new Primary(route, round, size))
                .toList();
    }
}
