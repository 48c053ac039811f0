package org.eigenrail.analysis.textbook;

import java.util.HashMap;
import java.util.Map;
import org.eigenrail.algebra.BeyondLimit;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;

/** The matrix of stations, whose entry (i, j) is the time from leaving j until one may leave i; in the network's unit. */
public final class StationMatrix {
    private StationMatrix() {}

    /** Whether this matrix says all there is to say: one vehicle on every route, and everyone waits for everyone. */
    public static boolean suffices(Network network) {
        return network.connections().isEmpty()
                && network.headways().isEmpty()
                && network.routes().stream().allMatch(route -> route.vehicles() == 1)
                && network.stations().stream().allMatch(station -> station.waits() == Waits.ALL);
    }

    public static MaxPlusMatrix of(Network network) {
        int size = network.stations().size();
        if (size > FirstOrder.MOST_STATES) {
            throw new BeyondLimit("The matrix would have " + Words.count(size, "row") + ", and the limit is "
                    + FirstOrder.MOST_STATES + ". Use a smaller network, or a matrix of your own.");
        }
        Map<Integer, Fraction> entries = new HashMap<>();
        for (int route = 0; route < network.routes().size(); route++) {
            Station to = network.stations().get(network.destination(route));
            long time = network.routes().get(route).time() + Math.max(to.dwell(), to.changeover());
            entries.merge(
                    network.destination(route) * size + network.origin(route),
                    network.unit().count(Fraction.of(time)),
                    Fraction::max);
        }
        return MaxPlusMatrix.of(size, size, (i, j) -> entries.get(i * size + j));
    }
}
