package org.eigenrail.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eigenrail.network.edits.DayEdits;
import org.eigenrail.network.edits.LinkEdits;

/** Deletes stations and routes, and with them whatever cannot stand without them. */
public final class Removal {
    private Removal() {}

    public static Edit of(Set<String> stations, Set<String> routes) {
        return new Edit("Delete", network -> remove(network, stations, routes));
    }

    private static Network remove(Network network, Set<String> stations, Set<String> routes) {
        Predicate<String> gone = id -> routes.contains(id)
                || stations.contains(network.route(id).from())
                || stations.contains(network.route(id).to());
        List<Route> kept = Lists.without(network.routes(), route -> gone.test(route.id()));
        return network.toBuilder()
                .stations(Lists.without(network.stations(), station -> stations.contains(station.id())))
                .routes(kept)
                .bends(LinkEdits.stillUsed(network.bends(), kept))
                .lines(lines(network, gone))
                .passengers(network.passengers().without(stations))
                .singleTrips(DayEdits.surviving(network, gone))
                .connections(Lists.without(network.connections(), c -> gone.test(c.from()) || gone.test(c.to())))
                .headways(Lists.without(network.headways(), h -> gone.test(h.from()) || gone.test(h.to())))
                .tracks(network.tracks().stream()
                        .filter(track -> track.routes().isEmpty()
                                || !track.routes().stream().allMatch(gone))
                        .map(track -> track.withRoutes(Lists.without(track.routes(), gone)))
                        .toList())
                .service(network.service().withPlanned(without(network.service().planned(), gone)))
                .trains(network.trains().stream()
                        .filter(train -> train.routes().isEmpty()
                                || !train.routes().stream().allMatch(gone))
                        .map(train -> train.withRoutes(Lists.without(train.routes(), gone))
                                .withSkips(Lists.without(train.skips(), stations::contains))
                                .withTimes(without(train.times(), gone)))
                        .toList())
                .sections(Lists.without(
                        network.sections(), section -> section.routes().stream().anyMatch(gone)))
                .build();
    }

    private static <V> Map<String, V> without(Map<String, V> byRoute, Predicate<String> gone) {
        Map<String, V> kept = new LinkedHashMap<>(byRoute);
        kept.keySet().removeIf(gone);
        return kept;
    }

    /** A line that is cut falls into the pieces that still join up. */
    private static List<Line> lines(Network network, Predicate<String> gone) {
        List<Line> lines = new ArrayList<>();
        Set<String> ids = network.lines().stream().map(Line::id).collect(Collectors.toCollection(HashSet::new));
        for (Line line : network.lines()) {
            if (line.routes().stream().noneMatch(gone)) {
                lines.add(line);
                continue;
            }
            List<List<String>> pieces = pieces(network, Lists.without(line.routes(), gone));
            for (int i = 0; i < pieces.size(); i++) {
                String id = i == 0 ? line.id() : IdTable.fresh(line.id(), ids::contains);
                ids.add(id);
                lines.add(line.withId(id)
                        .withName(i == 0 ? line.name() : line.name() + " (" + (i + 1) + ")")
                        .withRoutes(pieces.get(i)));
            }
        }
        return lines;
    }

    private static List<List<String>> pieces(Network network, List<String> routes) {
        List<List<String>> pieces = new ArrayList<>();
        for (String route : routes) {
            if (pieces.isEmpty() || !leadsTo(network, pieces.get(pieces.size() - 1), route)) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(route);
        }
        if (pieces.size() > 1 && leadsTo(network, pieces.get(pieces.size() - 1), routes.get(0))) {
            List<String> last = pieces.remove(pieces.size() - 1);
            List<String> first = pieces.get(0);
            // Where the last piece also follows the first, as on a there-and-back line, it keeps its place.
            first.addAll(leadsTo(network, first, last.get(0)) ? first.size() : 0, last);
        }
        return pieces;
    }

    private static boolean leadsTo(Network network, List<String> piece, String route) {
        return network.route(piece.get(piece.size() - 1))
                .to()
                .equals(network.route(route).from());
    }
}
