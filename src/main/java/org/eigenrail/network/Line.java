package org.eigenrail.network;

import java.util.List;
import org.eigenrail.algebra.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Routes that the same vehicles run, in order.
 *
 * @param color as {@code #rrggbb}; without one the map picks a colour
 * @param frequency its runs per period
 */
public record Line(String id, String name, @Nullable String color, List<String> routes, Fraction frequency) {
    public Line {
        routes = List.copyOf(routes);
    }

    /** A line that runs once a period. To change a line, use its {@code with} methods, which lose nothing. */
    public Line(String id, String name, @Nullable String color, List<String> routes) {
        this(id, name, color, routes, Fraction.ONE);
    }

    public Line withId(String value) {
        return new Line(value, name, color, routes, frequency);
    }

    public Line withFrequency(Fraction value) {
        return new Line(id, name, color, routes, value);
    }

    public Line withName(String value) {
        return new Line(id, value, color, routes, frequency);
    }

    public Line withColor(@Nullable String value) {
        return new Line(id, name, value, routes, frequency);
    }

    public Line withRoutes(List<String> value) {
        return new Line(id, name, color, value, frequency);
    }
}
