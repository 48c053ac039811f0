package org.eigenrail.report.map.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.report.map.Links;

/** Gives stations their positions. The same network always gets the same ones. */
public final class Arrangement {
    /** The usual length of a link on the map. */
    public static final double LINK = 160;

    private Arrangement() {}

    /** New positions for all stations, by id. They follow the geography where most stations have a place on the earth. */
    public static Map<String, Position> of(Network network) {
        Map<String, Position> positions = new HashMap<>();
        if (network.stations().isEmpty()) {
            return positions;
        }
        Sketch sketch = new Sketch(network);
        if (2
                        * network.stations().stream()
                                .filter(station -> station.location() != null)
                                .count()
                > sketch.size) {
            GeographicLayout.apply(sketch, network);
        } else {
            StressLayout.apply(sketch);
        }
        Tidying.apply(sketch);
        Rectangle2D box = sketch.bounds(IntStream.range(0, sketch.size).toArray());
        FreeSpots spots = new FreeSpots(LINK / Tidying.STEPS, Stream.of());
        for (int s = 0; s < sketch.size; s++) {
            positions.put(
                    network.stations().get(s).id(),
                    spots.take(new Position(LINK * (sketch.x[s] - box.getX()), LINK * (sketch.y[s] - box.getY()))));
        }
        return positions;
    }

    /** The network with a position for every station that lacks one; the others stay where they are. */
    public static Network complete(Network network) {
        List<Position> placed = network.stations().stream()
                .map(Station::position)
                .filter(Objects::nonNull)
                .toList();
        if (placed.size() == network.stations().size()) {
            return network;
        }
        return StationEdits.place("Arrange", placed.isEmpty() ? of(network) : besideNeighbours(network, placed))
                .apply(network);
    }

    private static Map<String, Position> besideNeighbours(Network network, List<Position> placed) {
        Sketch sketch = new Sketch(network);
        FreeSpots spots = new FreeSpots(0.75 * LINK, placed.stream());
        Map<String, Position> positions = new HashMap<>();
        for (int s = 0; s < sketch.size; s++) {
            if (network.stations().get(s).position() == null) {
                Position near = sketch.hops(s, 50).keySet().stream()
                        .map(network.stations()::get)
                        .map(station -> positions.getOrDefault(station.id(), station.position()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(placed.get(0));
                positions.put(network.stations().get(s).id(), spots.take(near));
            }
        }
        return positions;
    }

    /** A spot near the wanted one that keeps clear of all stations and tracks. */
    public static Position freeSpot(Network network, Position wanted) {
        Links links = new Links(network);
        FreeSpots spots = new FreeSpots(
                LINK, IntStream.range(0, network.stations().size()).mapToObj(links::position));
        return Stream.generate(() -> spots.take(wanted))
                .filter(spot -> IntStream.range(0, network.routes().size()).allMatch(route -> {
                    Position from = links.position(network.origin(route));
                    Position to = links.position(network.destination(route));
                    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), spot.x(), spot.y()) > LINK / 4;
                }))
                .findFirst()
                .orElseThrow();
    }

    /** Lays all stations out anew if any lacks a position, as after latitudes and longitudes were given. */
    public static Network afresh(Network network) {
        return network.stations().stream().anyMatch(station -> station.position() == null)
                ? StationEdits.place("Arrange", of(network)).apply(network)
                : network;
    }
}
