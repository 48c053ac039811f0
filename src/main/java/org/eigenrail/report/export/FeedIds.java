package org.eigenrail.report.export;

import static java.util.Objects.requireNonNull;

import org.eigenrail.network.Network;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.trips.Trip;

/** The ids of an exported feed's stops and routes. Those of an imported feed stay; others are numbered, because some journey planners accept only plain ASCII. */
final class FeedIds {
    private final Network network;

    FeedIds(Network network) {
        this.network = network;
    }

    String stop(Course.Call call) {
        return call.stop() != null
                ? call.stop()
                : FeedTrips.fresh(
                        "S" + (network.stationIndex(requireNonNull(call.station())) + 1),
                        network.publication().stops()::containsKey);
    }

    String route(Trip trip) {
        return trip.feedRoute()
                .map(Publication.FeedRoute::id)
                .orElseGet(() -> FeedTrips.fresh(
                        trip.lineIndex() >= 0
                                ? "L" + (trip.lineIndex() + 1)
                                : trip.way() == null
                                        ? "R"
                                        : "R" + (trip.way().routes().get(0) + 1),
                        network.publication().feedRoutes()::containsKey));
    }
}
