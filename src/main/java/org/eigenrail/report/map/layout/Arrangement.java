package org.eigenrail.report.map.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Station;

/** Gives stations their positions. The same network always gets the same ones. */
public final class Arrangement {
    /** The usual length of a link on the map. */
    public static final double LINK = Position.USUAL_LINK;

    /** A network with more stations is laid out with straight links, which is quicker. */
    private static final int MOST_FOR_A_TRANSIT_MAP = 4000;

    private Arrangement() {}

    /** New positions for all stations, by id. They follow the geography where most stations have a place on the earth. */
    public static Map<String, Position> of(Network network) {
        return layOut(network).positions();
    }

    /** A new layout. A network with lines becomes an octilinear map; plain routes stay straight, as in the papers. */
    @API(status = INTERNAL)
    public static Layout layOut(Network network) {
        if (network.stations().isEmpty()) {
            return new Layout(Map.of(), List.of());
        }
        StationGraph sketch = sketchOf(network);
        if (!sketch.hasLines || sketch.size > MOST_FOR_A_TRANSIT_MAP) {
            return withStraightLinks(sketch, network);
        }
        sketch.makeRoom();
        return OctilinearLayout.of(sketch, network).orElseGet(() -> withStraightLinks(sketch, network));
    }

    /** Without a geography, a map of lines keeps the shape that it has been drawn in, unless that is a tangle. */
    private static StationGraph sketchOf(Network network) {
        StationGraph sketch = new StationGraph(network);
        if (2
                        * network.stations().stream()
                                .filter(station -> station.location() != null)
                                .count()
                > sketch.size) {
            GeographicLayout.apply(sketch, network);
            return sketch;
        }
        StressLayout.apply(sketch);
        if (!sketch.hasLines
                || sketch.size > MOST_FOR_A_TRANSIT_MAP
                || network.stations().stream().anyMatch(station -> station.position() == null)) {
            return sketch;
        }
        StationGraph drawn = new StationGraph(network);
        Arrays.setAll(
                drawn.x,
                station -> requireNonNull(network.stations().get(station).position())
                        .x());
        Arrays.setAll(
                drawn.y,
                station -> requireNonNull(network.stations().get(station).position())
                        .y());
        drawn.scaleToTypicalLink();
        return drawn.crossings() <= 2 * sketch.crossings() + 3 ? drawn : sketch;
    }

    private static Layout withStraightLinks(StationGraph sketch, Network network) {
        Map<String, Position> positions = new HashMap<>();
        GridAnnealer.apply(sketch);
        Rectangle2D box = sketch.bounds(IntStream.range(0, sketch.size).toArray());
        FreeSpots spots = new FreeSpots(LINK / GridAnnealer.STEPS, Stream.of());
        for (int s = 0; s < sketch.size; s++) {
            positions.put(
                    network.stations().get(s).id(),
                    spots.take(new Position(LINK * (sketch.x[s] - box.getX()), LINK * (sketch.y[s] - box.getY()))));
        }
        return new Layout(positions, List.of());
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
        return (placed.isEmpty() ? layOut(network) : new Layout(besideNeighbours(network, placed), List.of()))
                .edit("Arrange")
                .apply(network);
    }

    private static Map<String, Position> besideNeighbours(Network network, List<Position> placed) {
        StationGraph sketch = new StationGraph(network);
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
        List<Position> positions = network.stations().stream()
                .map(station -> requireNonNullElse(station.position(), new Position(0, 0)))
                .toList();
        FreeSpots spots = new FreeSpots(LINK, positions.stream());
        return Stream.generate(() -> spots.take(wanted))
                .filter(spot -> IntStream.range(0, network.routes().size()).allMatch(route -> {
                    Position from = positions.get(network.origin(route));
                    Position to = positions.get(network.destination(route));
                    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), spot.x(), spot.y()) > LINK / 4;
                }))
                .findFirst()
                .orElseThrow();
    }

    /** Lays all stations out anew if any lacks a position, as after latitudes and longitudes were given. */
    public static Network afresh(Network network) {
        return network.stations().stream().anyMatch(station -> station.position() == null)
                ? layOut(network).edit("Arrange").apply(network)
                : network;
    }
}
