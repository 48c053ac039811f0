package org.eigenrail.analysis.days;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.eigenrail.network.trips.Trip;
import org.eigenrail.network.trips.Way;

/** When a trip begins and ends each leg of its way. A trip with stops of its own may run only some of them. */
final class TripLegs {
    final Trip trip;
    private final Way way;

    /** By station of the way, how much later than its run the trip arrives and leaves. */
    private final NavigableMap<Integer, long[]> later = new TreeMap<>();

    TripLegs(Trip trip) {
        this.trip = trip;
        way = requireNonNull(trip.way());
        int last = way.routes().size();
        if (trip.calling().equals(way.calling(trip.run()))) {
            long by = trip.leaves() - way.printedDeparture(trip.run(), 0);
            later.put(0, new long[] {by, by});
            later.put(last, new long[] {by, by});
        } else {
            way.match(trip.course())
                    .forEach((station, calls) -> later.put(station, new long[] {
                        station == 0
                                ? 0
                                : trip.arrival(calls.first())
                                        - way.arrival(trip.run(), station - 1).floor(),
                        station == last
                                ? 0
                                : trip.departure(station == 0 ? calls.first() : calls.last())
                                        - way.departure(trip.run(), station).floor()
                    }));
        }
    }

    boolean runs(int leg) {
        return trip.runs() && !later.isEmpty() && leg >= later.firstKey() && leg < later.lastKey();
    }

    long departure(int leg) {
        return way.departure(trip.run(), leg).floor()
                + requireNonNull(later.floorEntry(leg)).getValue()[1];
    }

    /** Where it does not call, it is as late as when it last left. */
    long arrival(int leg) {
        long[] there = later.get(leg + 1);
        return way.arrival(trip.run(), leg).floor()
                + (there != null
                        ? there[0]
                        : requireNonNull(later.floorEntry(leg)).getValue()[1]);
    }
}
