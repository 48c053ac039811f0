package org.eigenrail.analysis.service;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.eigenrail.network.Network;
import org.eigenrail.network.timing.SharedTrack;

/**
 * One vehicle's way over a single track. It is a series of one line's routes on that track, and ends where the line
 * leaves the track, turns back or has a terminus.
 *
 * @param routes indexes, in running order
 */
@API(status = INTERNAL)
public record Passage(List<Integer> routes) {
    /** A track's passages, by their first routes in file order. */
    public static List<Passage> over(SharedTrack track, Network network, BitSet termini) {
        Set<Integer> onTrack =
                track.routes().stream().map(network::routeIndex).collect(Collectors.toCollection(TreeSet::new));
        IntPredicate goesOn = route -> !termini.get(route)
                && onTrack.contains(network.nextOnLine(route))
                && network.destination(network.nextOnLine(route)) != network.origin(route);
        Set<Integer> inner =
                onTrack.stream().filter(goesOn::test).map(network::nextOnLine).collect(Collectors.toSet());
        List<Passage> passages = new ArrayList<>();
        for (int first : onTrack) {
            if (!inner.contains(first)) {
                List<Integer> routes = new ArrayList<>(List.of(first));
                for (int route = first; goesOn.test(route); route = network.nextOnLine(route)) {
                    routes.add(network.nextOnLine(route));
                }
                passages.add(new Passage(List.copyOf(routes)));
            }
        }
        return passages;
    }

    public int first() {
        return routes.get(0);
    }

    public int last() {
        return routes.get(routes.size() - 1);
    }

    /** The routes after which the vehicle stands on the track. */
    List<Integer> beforeStops() {
        return routes.subList(0, routes.size() - 1);
    }

    /** Its running times and dwells. */
    long leastTime(Network network) {
        return routes.stream()
                        .mapToLong(route -> network.routes().get(route).time())
                        .sum()
                + beforeStops().stream().mapToLong(network::dwell).sum();
    }
}
