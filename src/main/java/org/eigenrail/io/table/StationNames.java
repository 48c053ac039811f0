package org.eigenrail.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;

/** Finds the station that a table's cell means: by its id, or else by its name without regard to capitals and accents. */
final class StationNames {
    private final Network network;
    private final Map<String, String> byName = new HashMap<>();

    StationNames(Network network) {
        this.network = network;
        network.stations().forEach(station -> byName.putIfAbsent(Words.fold(station.name()), station.id()));
        network.stations().forEach(station -> byName.putIfAbsent(Words.fold(station.id()), station.id()));
    }

    Optional<String> id(String cell) {
        return network.hasStation(cell) ? Optional.of(cell) : Optional.ofNullable(byName.get(Words.fold(cell)));
    }
}
