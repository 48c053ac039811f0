package org.eigenrail.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;

/** Turns the waits of a network into an event graph. */
public final class Constraints {
    private Constraints() {}

    public static EventGraph of(Network network) {
        EventGraph.Builder graph = new EventGraph.Builder(
                network.routes().size(),
                3 * network.routes().size()
                        + network.connections().size()
                        + network.headways().size());
        int[] hub = hubs(network, graph);
        for (int r = 0; r < network.routes().size(); r++) {
            Route route = network.routes().get(r);
            Station station = network.stations().get(network.destination(r));
            int arrivalHub = hub[network.destination(r)];
            // A hub's vehicle arc already says all that a line's would.
            int onward = arrivalHub >= 0 ? arrivalHub : network.nextOnLine(r);
            if (onward >= 0) {
                graph.arc(r, onward, route.time() + station.dwell(), route.vehicles(), ArcKind.VEHICLE);
            }
            if (arrivalHub >= 0) {
                graph.arc(r, arrivalHub, route.time() + station.changeover(), route.vehicles(), ArcKind.CHANGEOVER);
            }
            if (hub[network.origin(r)] >= 0) {
                graph.arc(hub[network.origin(r)], r, 0, 0, ArcKind.HUB);
            }
        }
        for (Connection connection : network.connections()) {
            Route route = network.route(connection.from());
            long gap = requireNonNullElse(
                    connection.changeover(), network.station(route.to()).changeover());
            graph.arc(
                    network.routeIndex(connection.from()),
                    network.routeIndex(connection.to()),
                    route.time() + gap,
                    route.vehicles() + connection.shift(),
                    ArcKind.CHANGEOVER);
        }
        for (Headway headway : network.headways()) {
            graph.arc(
                    network.routeIndex(headway.from()),
                    network.routeIndex(headway.to()),
                    headway.time(),
                    headway.shift(),
                    ArcKind.HEADWAY);
        }
        return graph.build();
    }

    /** Each station's hub, or -1. One with no arrival or no departure gets none, as it would link unrelated routes. */
    private static int[] hubs(Network network, EventGraph.Builder graph) {
        BitSet entered = new BitSet();
        BitSet left = new BitSet();
        for (int route = 0; route < network.routes().size(); route++) {
            entered.set(network.destination(route));
            left.set(network.origin(route));
        }
        int[] hub = new int[network.stations().size()];
        for (int s = 0; s < hub.length; s++) {
            hub[s] = entered.get(s) && left.get(s) && network.stations().get(s).waits() == Waits.ALL ? graph.hub() : -1;
        }
        return hub;
    }
}
