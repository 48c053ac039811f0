package org.eigenrail.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Routes that the same vehicles run, in order.
 *
 * @param color as {@code #rrggbb}; without one the map picks a colour
 */
public record Line(String id, String name, @Nullable String color, List<String> routes) {
    public Line {
        routes = List.copyOf(routes);
    }

    public Line withName(String value) {
        return new Line(id, value, color, routes);
    }

    public Line withColor(@Nullable String value) {
        return new Line(id, name, value, routes);
    }

    public Line withRoutes(List<String> value) {
        return new Line(id, name, color, value);
    }
}
