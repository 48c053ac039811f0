package org.eigenrail.report.map;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eigenrail.analysis.Problem;
import org.eigenrail.network.Network;

/** Some stations and routes, by id. */
public record Places(Set<String> stations, Set<String> routes) {
    public static final Places NONE = new Places(Set.of(), Set.of());

    public Places {
        stations = Collections.unmodifiableSet(new LinkedHashSet<>(stations));
        routes = Collections.unmodifiableSet(new LinkedHashSet<>(routes));
    }

    public static Places ofStations(Collection<String> ids) {
        return new Places(new LinkedHashSet<>(ids), Set.of());
    }

    public static Places ofRoutes(Collection<String> ids) {
        return new Places(Set.of(), new LinkedHashSet<>(ids));
    }

    public static Places of(Problem problem) {
        return new Places(new LinkedHashSet<>(problem.stations()), new LinkedHashSet<>(problem.routes()));
    }

    public static Places union(Collection<Places> all) {
        Set<String> stations = new LinkedHashSet<>();
        Set<String> routes = new LinkedHashSet<>();
        for (Places places : all) {
            stations.addAll(places.stations);
            routes.addAll(places.routes);
        }
        return new Places(stations, routes);
    }

    public boolean isEmpty() {
        return stations.isEmpty() && routes.isEmpty();
    }

    /** Those that a network has. */
    public Places within(Network network) {
        return union(List.of(
                ofStations(stations.stream().filter(network::hasStation).toList()),
                ofRoutes(routes.stream().filter(network::hasRoute).toList())));
    }

    /** The stations, and the ends of the routes. */
    public Set<String> stationsTouched(Network network) {
        Set<String> touched = new LinkedHashSet<>(stations);
        routes.stream()
                .filter(network::hasRoute)
                .map(network::route)
                .forEach(route -> Collections.addAll(touched, route.from(), route.to()));
        return touched;
    }
}
