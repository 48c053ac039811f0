package org.eigenrail.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One train of a day plan.
 *
 * @param earliest milliseconds from the start of service
 * @param skips the stations where it does not stop
 * @param times its own travel times in milliseconds, by route
 */
public record Train(String id, List<String> routes, long earliest, List<String> skips, Map<String, Long> times) {
    public Train {
        routes = List.copyOf(routes);
        skips = List.copyOf(skips);
        times = Collections.unmodifiableMap(new LinkedHashMap<>(times));
    }

    /** Its own running time on a route, else the route's. */
    public long timeOn(Route route) {
        return times.getOrDefault(route.id(), route.time());
    }

    public Train withId(String value) {
        return new Train(value, routes, earliest, skips, times);
    }

    public Train withEarliest(long value) {
        return new Train(id, routes, value, skips, times);
    }

    public Train withSkips(List<String> value) {
        return new Train(id, routes, earliest, value, times);
    }

    public Train withTimes(Map<String, Long> value) {
        return new Train(id, routes, earliest, skips, value);
    }

    public Train withRoutes(List<String> value) {
        return new Train(id, value, earliest, skips, times);
    }
}
