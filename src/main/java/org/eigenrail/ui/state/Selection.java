package org.eigenrail.ui.state;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.report.map.Places;
import org.jspecify.annotations.Nullable;

/**
 * What is selected. A selected line comes with its routes.
 *
 * @param line the id of the line
 */
public record Selection(Places places, @Nullable String line) {
    public static final Selection NONE = of(Places.NONE);

    public static Selection of(Places places) {
        return new Selection(places, null);
    }

    public static Selection of(Line line) {
        return new Selection(Places.ofRoutes(line.routes()), line.id());
    }

    public static Selection ofStation(String id) {
        return of(Places.ofStations(List.of(id)));
    }

    public static Selection ofRoutes(String... ids) {
        return of(Places.ofRoutes(List.of(ids)));
    }

    public static Selection union(List<Selection> all) {
        return all.size() == 1
                ? all.get(0)
                : of(Places.union(all.stream().map(Selection::places).toList()));
    }

    public Set<String> stations() {
        return places.stations();
    }

    public Set<String> routes() {
        return places.routes();
    }

    public boolean isEmpty() {
        return places.isEmpty() && line == null;
    }

    /** Whether a row about this route belongs to the selection: the route is selected, or only its origin is. */
    public boolean concerns(Route route) {
        return routes().isEmpty() ? stations().contains(route.from()) : routes().contains(route.id());
    }

    /** Adds what is not selected yet, and removes what is. */
    public Selection toggled(Selection other) {
        return of(new Places(toggled(stations(), other.stations()), toggled(routes(), other.routes())));
    }

    private static Set<String> toggled(Set<String> ids, Set<String> others) {
        Set<String> toggled = new LinkedHashSet<>(ids);
        others.stream().filter(id -> !toggled.remove(id)).toList().forEach(toggled::add);
        return toggled;
    }

    /** What is left of it in a network. */
    Selection within(Network network) {
        return line == null
                ? of(places.within(network))
                : network.line(line).map(Selection::of).orElse(NONE);
    }
}
