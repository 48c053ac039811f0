package org.eigenrail.network;

import java.util.List;

/** A chain of routes that a day plan keeps at least {@code minimum} trains on. */
public record Section(List<String> routes, int minimum) {
    public Section {
        routes = List.copyOf(routes);
    }

    public Section withRoutes(List<String> value) {
        return new Section(value, minimum);
    }

    public Section withMinimum(int value) {
        return new Section(routes, value);
    }
}
