package org.eigenrail.ui.editor;

import java.awt.Point;
import java.util.stream.Stream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.report.map.Findings;
import org.eigenrail.report.map.Places;
import org.jspecify.annotations.Nullable;

/** The tooltips of the map, which tell what a crowded map has no room for. */
final class MapTips {
    private MapTips() {}

    static @Nullable String at(MapCanvas canvas, Point point) {
        Places places = canvas.at(point);
        Network network = canvas.network();
        return Stream.concat(
                        places.stations().stream().map(id -> station(network, network.station(id))),
                        places.routes().stream().map(id -> route(network, network.route(id), canvas.findings())))
                .findFirst()
                .orElse(null);
    }

    private static String station(Network network, Station station) {
        return Words.oneLine(station.name()) + "\n"
                + (station.waits() == Waits.ALL ? "Everyone waits" : "Listed waits only")
                + (station.dwell() > 0 ? ", dwell " + network.unit().words(station.dwell()) : "")
                + (station.changeover() > 0 ? ", changeover " + network.unit().words(station.changeover()) : "");
    }

    private static String route(Network network, Route route, Findings findings) {
        return Words.oneLine(network.label(route.id())) + "\n" + network.unit().words(route.time()) + ", "
                + Words.count(route.vehicles(), "vehicle")
                + (findings.critical().routes().contains(route.id()) ? ", on the critical circuit" : "");
    }
}
