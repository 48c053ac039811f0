package org.eigenrail.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenrail.Networks;
import org.eigenrail.io.Samples;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.report.map.layout.Arrangement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MapTest {
    private static final Rectangle2D SMALL_WINDOW = new Rectangle2D.Double(0, 0, 970, 350);

    private static Network unplaced(Network network) {
        return network.toBuilder()
                .stations(network.stations().stream()
                        .map(station -> station.withPosition(null))
                        .toList())
                .build();
    }

    private static MapScene scene(Network network) {
        Links links = new Links(network);
        return new MapScene(links, Camera.fitting(links, SMALL_WINDOW, 1), SMALL_WINDOW, 1);
    }

    @ParameterizedTest
    @MethodSource("org.eigenrail.io.SamplesTest#samples")
    void everyNameOfASampleShowsClearOfTheTracks(Samples.Sample sample) {
        Network network = sample.load();
        assertThat(new MapLabels(scene(network), Set.of()).names())
                .hasSameSizeAs(network.stations())
                .noneMatch(MapLabels.Name::overTracks);
    }

    @Test
    void arrangingKeepsTracksOffOtherStationsAndIsRepeatable() {
        Network milan = unplaced(
                Networks.sample("milan-metro").toBuilder().lines(List.of()).build());
        Network arranged = Arrangement.complete(milan);
        assertThat(Arrangement.complete(milan)).isEqualTo(arranged);
        for (Route route : arranged.routes()) {
            Position from = arranged.station(route.from()).position();
            Position to = arranged.station(route.to()).position();
            assertThat(arranged.stations())
                    .filteredOn(station ->
                            !station.id().equals(route.from()) && !station.id().equals(route.to()))
                    .allMatch(station -> Line2D.ptSegDist(
                                    from.x(),
                                    from.y(),
                                    to.x(),
                                    to.y(),
                                    station.position().x(),
                                    station.position().y())
                            > 40);
        }
    }

    @Test
    void everyStationGetsASpotOfItsOwn() {
        for (Network network : List.of(
                Networks.grid(25, 1, 1),
                Networks.random(1),
                Networks.random(2),
                Networks.of("A>A 1 1", "B>B 1 1", "C>D 1 1"))) {
            assertThat(Arrangement.complete(unplaced(network)).stations())
                    .extracting(Station::position)
                    .doesNotContainNull()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void geographyKeepsNorthUpAndPlacedStationsStay() {
        Map<String, Location> earth =
                Map.of("N", new Location(53, 5), "M", new Location(52, 5), "E", new Location(52, 7));
        Network network = StationEdits.change(
                        "", earth.keySet(), station -> station.withLocation(earth.get(station.id())))
                .apply(Networks.of("N>M 1 1", "M>E 1 1"));
        Network placed = Arrangement.complete(network);
        assertThat(placed.station("N").position().y())
                .isLessThan(placed.station("M").position().y());
        assertThat(placed.station("E").position().x())
                .isGreaterThan(placed.station("M").position().x());
        Network again = Arrangement.complete(StationEdits.change("", Set.of("E"), station -> station.withPosition(null))
                .apply(placed));
        assertThat(again.station("M")).isEqualTo(placed.station("M"));
    }

    @Test
    void eachDirectionHasItsOwnTrackOnTheRight() {
        MapScene scene =
                scene(Networks.sample("carnia").toBuilder().lines(List.of()).build());
        Point2D eastbound = scene.track(0).orElseThrow().at(0.5);
        assertThat(eastbound.getY())
                .isGreaterThan(scene.track(3).orElseThrow().at(0.5).getY() + 6);
        assertThat(scene.routeAt(eastbound, 3)).contains(0);
    }
}
