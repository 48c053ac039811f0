package org.eigenrail.ui.lines;

import java.util.ArrayList;
import java.util.List;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.timing.Termini;

/**
 * One row of a line's table: its vehicles at one station.
 *
 * @param in the index of the route on which they arrive; -1 in the first row
 * @param out that of the route on which they leave; -1 in the last row
 */
record Call(Network network, int in, int out, boolean terminus) {
    /** A line's calls in running order, from its first terminus and back to it. */
    static List<Call> of(Network network, Line line) {
        List<List<Integer>> trips = Termini.trips(network, network.lines().indexOf(line));
        List<Call> calls = new ArrayList<>();
        if (trips.isEmpty()) {
            return calls;
        }
        int in = -1;
        for (List<Integer> trip : trips) {
            for (int out : trip) {
                calls.add(new Call(network, in, out, out == trip.get(0)));
                in = out;
            }
        }
        calls.add(new Call(network, in, -1, true));
        return calls;
    }

    boolean arrives() {
        return in >= 0;
    }

    boolean leaves() {
        return out >= 0;
    }

    /** Whether vehicles arrive here and leave again, even if that is shown in the first row. */
    boolean goesOn() {
        return arrives() && onward() >= 0;
    }

    int onward() {
        return network.nextOnLine(in);
    }

    Route arrival() {
        return network.routes().get(in);
    }

    Route departure() {
        return network.routes().get(out);
    }

    Station station() {
        return network.station(leaves() ? departure().from() : arrival().to());
    }
}
