package org.eigenrail.analysis.textbook;

import java.util.List;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.network.Network;

/** The matrix of stations, whose entry (i, j) is the time from leaving j until one may leave i; in the network's unit. */
public final class StationMatrix {
    private StationMatrix() {}

    /** Whether this matrix says all there is to say: one vehicle on every route, and everyone waits for everyone. */
    public static boolean suffices(Network network) {
        return AugmentedStations.suffices(network)
                && network.routes().stream().allMatch(route -> route.vehicles() == 1);
    }

    public static MaxPlusMatrix of(Network network) {
        return new AugmentedStations(network.toBuilder()
                        .routes(network.routes().stream()
                                .map(route -> route.withVehicles(1))
                                .toList())
                        .connections(List.of())
                        .build())
                .matrix();
    }
}
