package org.eigenrail.analysis.journeys;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.passengers.Passengers;

/**
 * The passengers an hour between any two stations: as listed, else estimated from the stations' sizes, else one for each pair.
 * The estimate shares each station's passengers among the other stations in proportion to their sizes.
 */
@API(status = INTERNAL)
public final class DemandMatrix {
    /** Estimates are rounded to this, so that their sums stay short fractions. */
    private static final Fraction FINEST_ESTIMATE = Fraction.of(1, 1000);

    private final Passengers passengers;
    private final Map<Integer, Map<Integer, Fraction>> listedByDestination = new HashMap<>();
    private final Fraction[] sizes;
    private final Fraction totalSize;

    public DemandMatrix(Network network) {
        passengers = network.passengers();
        passengers
                .demand()
                .forEach(demand -> listedByDestination
                        .computeIfAbsent(network.stationIndex(demand.to()), destination -> new HashMap<>())
                        .merge(network.stationIndex(demand.from()), demand.passengers(), Fraction::plus));
        sizes = network.stations().stream()
                .map(station -> passengers.sizes().getOrDefault(station.id(), Fraction.ZERO))
                .toArray(Fraction[]::new);
        totalSize = Arrays.stream(sizes).reduce(Fraction.ZERO, Fraction::plus);
    }

    /** Nobody travels from a station to itself. */
    public Fraction between(int from, int to) {
        if (from == to || !hasDemandTo(to)) {
            return Fraction.ZERO;
        }
        if (passengers.isEstimate()) {
            Fraction exact = sizes[from].times(sizes[to]).dividedBy(totalSize.minus(sizes[from]));
            return FINEST_ESTIMATE.times(exact.dividedBy(FINEST_ESTIMATE).round());
        }
        return passengers.isUniform()
                ? Fraction.ONE
                : listedByDestination.getOrDefault(to, Map.of()).getOrDefault(from, Fraction.ZERO);
    }

    public boolean hasDemandTo(int station) {
        return passengers.isUniform()
                || (passengers.isEstimate() ? sizes[station].signum() > 0 : listedByDestination.containsKey(station));
    }

    /** Where the figures come from, as the end of a sentence. */
    public static String source(Passengers passengers) {
        return passengers.isUniform()
                ? "with every pair of stations counted once"
                : passengers.isEstimate()
                        ? "by an estimate of the demand from the stations' sizes"
                        : "by the listed demand";
    }
}
