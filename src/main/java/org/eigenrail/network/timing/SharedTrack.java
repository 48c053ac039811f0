package org.eigenrail.network.timing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Words;

/**
 * Routes that run on one track.
 *
 * @param headway in milliseconds: between runs in one direction, or on a single track between one passage and the next
 * @param single the track holds one vehicle at a time
 */
public record SharedTrack(String id, List<String> routes, long headway, boolean single) {
    public SharedTrack {
        routes = List.copyOf(routes);
    }

    public SharedTrack withId(String value) {
        return new SharedTrack(value, routes, headway, single);
    }

    public SharedTrack withRoutes(List<String> value) {
        return new SharedTrack(id, value, headway, single);
    }

    public SharedTrack withHeadway(long value) {
        return new SharedTrack(id, routes, value, single);
    }

    public SharedTrack withSingle(boolean value) {
        return new SharedTrack(id, routes, headway, value);
    }

    /** {@code between Port and Loop}: by its two ends if it is a chain of links, else by its stations. */
    public String place(Network network) {
        Map<String, Set<String>> neighbours = new LinkedHashMap<>();
        for (String route : routes) {
            Route thisRoute = network.route(route);
            neighbours
                    .computeIfAbsent(thisRoute.from(), station -> new HashSet<>())
                    .add(thisRoute.to());
            neighbours
                    .computeIfAbsent(thisRoute.to(), station -> new HashSet<>())
                    .add(thisRoute.from());
        }
        List<String> ends = neighbours.entrySet().stream()
                .filter(station -> station.getValue().size() == 1)
                .map(Map.Entry::getKey)
                .toList();
        List<String> names = (ends.size() < 2 ? neighbours.keySet() : ends)
                .stream().map(station -> network.station(station).name()).toList();
        return names.isEmpty() ? Words.quote(id) : (names.size() == 1 ? "at " : "between ") + Words.list(names, 4);
    }
}
