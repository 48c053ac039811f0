package org.eigenrail.io.gtfs;

import org.eigenrail.network.days.TripTimes;

/** One trip of a feed, or one repeat of it. Times are milliseconds. */
record FeedTrip(String id, Feed.TripRow row, Itinerary itinerary, long leaves, TripTimes times) {
    FeedTrip leavingAt(long time) {
        return new FeedTrip(id, row, itinerary, time, times);
    }

    long arrival(int visit) {
        return leaves + times.arrival(itinerary.arrivingCall(visit));
    }

    long departure(int visit) {
        return leaves + times.departure(itinerary.leavingCall(visit));
    }

    long arrives() {
        return leaves + times.arrival(times.stops() - 1);
    }
}
