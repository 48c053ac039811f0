package org.eigenrail.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Edits of routes. New routes go to the end of the list. */
public final class RouteEdits {
    private RouteEdits() {}

    /** The travel time that a route starts with when nothing suggests another. */
    public static long defaultTime(Unit unit) {
        return (unit == Unit.HOURS ? 1 : 5) * unit.millis();
    }

    /** {@code From>To}, then {@code From>To#2} and so on. */
    public static String freshId(String from, String to, Predicate<String> taken) {
        return Ids.fresh(from + ">" + to, taken);
    }

    /** Adds a route with one vehicle, and the same the other way if asked, unless it is a loop. */
    public static Edit add(String from, String to, long time, boolean bothWays) {
        Edit there = add(from, to, time);
        return bothWays && !from.equals(to) ? there.then(add(to, from, time)).named("Add Routes") : there;
    }

    private static Edit add(String from, String to, long time) {
        return new Edit(
                "Add Route",
                network -> network.toBuilder()
                        .routes(Lists.plus(
                                network.routes(),
                                List.of(Route.of(freshId(from, to, network::hasRoute), from, to, time, 1))))
                        .build());
    }

    /** Gives each of these routes a way back with the same time and vehicles. */
    public static Edit addWayBack(Collection<String> ids) {
        return new Edit("Add Way Back", network -> {
            Set<String> taken = new HashSet<>();
            List<Route> routes = new ArrayList<>(network.routes());
            for (String id : ids) {
                Route there = network.route(id);
                String back = freshId(there.to(), there.from(), own -> network.hasRoute(own) || taken.contains(own));
                taken.add(back);
                routes.add(Route.of(back, there.to(), there.from(), there.time(), Math.max(1, there.vehicles())));
            }
            return network.toBuilder().routes(routes).build();
        });
    }

    public static Edit time(Set<String> ids, long time) {
        return change("Change Travel Time", ids, route -> route.withTime(time));
    }

    public static Edit vehicles(Set<String> ids, int vehicles) {
        return change("Change Vehicles", ids, route -> route.withVehicles(vehicles));
    }

    /** Adds vehicles to each route, or takes them away as far as it has any. */
    public static Edit addVehicles(Set<String> ids, int more) {
        return change(
                more < 0 ? "Remove Vehicle" : "Add Vehicle",
                ids,
                route -> route.withVehicles(Math.max(0, route.vehicles() + more)));
    }

    /** Changes some routes, but not their ids. */
    public static Edit change(String name, Set<String> ids, UnaryOperator<Route> change) {
        return new Edit(
                name,
                network -> network.toBuilder()
                        .routes(Lists.changed(network.routes(), route -> ids.contains(route.id()), change))
                        .build());
    }
}
