package org.eigenrail.network;

import java.util.List;
import org.eigenrail.algebra.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * A one-way run between two stations, given by their ids.
 *
 * @param time the travel time in milliseconds
 * @param capacity the most trains of a day plan that fit on it at once
 * @param variation the times that a run may take; empty if it always takes {@code time}
 */
public record Route(
        String id,
        String from,
        String to,
        long time,
        int vehicles,
        @Nullable Integer capacity,
        List<Outcome> variation) {

    /** One possible travel time, in milliseconds. */
    public record Outcome(long time, Fraction probability) {}

    public Route {
        variation = List.copyOf(variation);
    }

    public static Route of(String id, String from, String to, long time, int vehicles) {
        return new Route(id, from, to, time, vehicles, null, List.of());
    }

    public boolean isLoop() {
        return from.equals(to);
    }

    public Route withId(String value) {
        return new Route(value, from, to, time, vehicles, capacity, variation);
    }

    public Route withEnds(String origin, String destination) {
        return new Route(id, origin, destination, time, vehicles, capacity, variation);
    }

    public Route withTime(long value) {
        return new Route(id, from, to, value, vehicles, capacity, variation);
    }

    public Route withVehicles(int value) {
        return new Route(id, from, to, time, value, capacity, variation);
    }

    public Route withVariation(List<Outcome> value) {
        return new Route(id, from, to, time, vehicles, capacity, value);
    }
}
