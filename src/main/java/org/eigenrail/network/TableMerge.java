package org.eigenrail.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pastes the rows of a route table into a network, in which they name stations. */
public final class TableMerge {
    private TableMerge() {}

    /** A row whose route exists changes its time, and its vehicles if the table gives them; other rows add routes and stations. */
    public static Edit of(Network table, boolean hasVehicles) {
        return new Edit("Paste", network -> {
            Map<String, String> idOf = new HashMap<>();
            network.stations().forEach(station -> idOf.put(station.id(), station.id()));
            network.stations().forEach(station -> idOf.put(station.name(), station.id()));
            List<Station> stations = Lists.plus(
                    network.stations(), Lists.without(table.stations(), station -> idOf.containsKey(station.id())));
            Map<String, Route> routes = new LinkedHashMap<>();
            Map<List<String>, Deque<Route>> unmatched = new HashMap<>();
            for (Route route : network.routes()) {
                routes.put(route.id(), route);
                unmatched
                        .computeIfAbsent(List.of(route.from(), route.to()), ends -> new ArrayDeque<>())
                        .add(route);
            }
            Map<String, String> routeIds = new HashMap<>();
            for (Route row : table.routes()) {
                String from = idOf.getOrDefault(row.from(), row.from());
                String to = idOf.getOrDefault(row.to(), row.to());
                Route old = unmatched
                        .getOrDefault(List.of(from, to), new ArrayDeque<>())
                        .poll();
                Route route = old == null
                        ? row.withEnds(from, to).withId(RouteEdits.freshId(from, to, routes::containsKey))
                        : old.retimed(row.time()).withVehicles(hasVehicles ? row.vehicles() : old.vehicles());
                routes.put(route.id(), route);
                routeIds.put(row.id(), route.id());
            }
            List<Line> lines = new ArrayList<>(network.lines());
            for (Line line : table.lines()) {
                List<String> routesOfLine = line.routes().stream()
                        .map(id -> routeIds.getOrDefault(id, id))
                        .toList();
                if (routesOfLine.stream()
                        .noneMatch(id -> network.hasRoute(id) && network.lineIndexOf(network.routeIndex(id)) >= 0)) {
                    String id = IdTable.fresh(
                            line.id(),
                            taken -> lines.stream().anyMatch(other -> other.id().equals(taken)));
                    lines.add(line.withId(id).withRoutes(routesOfLine));
                }
            }
            return network.toBuilder()
                    .unit(network.routes().isEmpty() ? table.unit() : network.unit())
                    .stations(stations)
                    .routes(List.copyOf(routes.values()))
                    .lines(lines)
                    .build();
        });
    }
}
