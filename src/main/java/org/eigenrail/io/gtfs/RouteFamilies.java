package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eigenrail.network.LineEdits;

/** Gives one name and colour to all the lines of a feed's route, and of the routes that are its ways back. */
final class RouteFamilies {
    private final Map<Feed.FeedRoute, Feed.FeedRoute> heads = new HashMap<>();
    private final Map<Feed.FeedRoute, String> names = new HashMap<>();
    private final Map<Feed.FeedRoute, String> colors = new HashMap<>();

    RouteFamilies(List<RoundTrip> lines, Stops stops) {
        for (RoundTrip line : lines) {
            line.routes()
                    .map(this::head)
                    .filter(other -> !other.equals(head(line.route())))
                    .toList()
                    .forEach(other -> heads.put(other, head(line.route())));
        }
        Map<Feed.FeedRoute, RoundTrip> firstLines = new LinkedHashMap<>();
        lines.forEach(line -> firstLines.putIfAbsent(head(line.route()), line));
        Map<String, Long> shortNames = firstLines.keySet().stream()
                .collect(Collectors.groupingBy(Feed.FeedRoute::shortName, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        firstLines.forEach((route, line) -> {
            StopPattern way = line.directions().get(0).pattern();
            String name = !route.shortName().isBlank() && shortNames.getOrDefault(route.shortName(), 0L) == 1
                    ? route.shortName()
                    : !route.longName().isBlank()
                            ? (route.shortName() + " " + route.longName()).strip()
                            : stops.name(way.first()) + " – "
                                    + stops.name(way.isRing() ? way.stations.get(way.stations.size() / 2) : way.last());
            colors.put(
                    route,
                    requireNonNullElse(route.color(), LineEdits.COLORS.get(names.size() % LineEdits.COLORS.size())));
            names.put(route, MapStations.fresh(name, taken));
        });
    }

    /** The route that stands for a route's whole family. */
    Feed.FeedRoute head(Feed.FeedRoute route) {
        Feed.FeedRoute head = route;
        while (heads.containsKey(head)) {
            head = requireNonNull(heads.get(head));
        }
        return head;
    }

    String name(Feed.FeedRoute route) {
        return requireNonNull(names.get(head(route)));
    }

    String color(Feed.FeedRoute route) {
        return requireNonNull(colors.get(head(route)));
    }
}
