package org.eigenrail.io.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** What decides whether a table's rows are meant one way or both. */
final class RowDirections {
    private RowDirections() {}

    /** The names of the stations that have no round trip from the first. */
    static List<String> stranded(Network network) {
        if (network.stations().isEmpty()) {
            return List.of();
        }
        BitSet both = reached(network, network::origin, network::destination);
        both.and(reached(network, network::destination, network::origin));
        return IntStream.range(0, network.stations().size())
                .filter(s -> !both.get(s))
                .mapToObj(s -> network.stations().get(s).name())
                .toList();
    }

    private static BitSet reached(Network network, IntUnaryOperator from, IntUnaryOperator to) {
        // Each station's routes, as a linked list in two arrays.
        int[] first = new int[network.stations().size()];
        int[] next = new int[network.routes().size()];
        Arrays.fill(first, -1);
        for (int route = 0; route < next.length; route++) {
            next[route] = first[from.applyAsInt(route)];
            first[from.applyAsInt(route)] = route;
        }
        BitSet reached = new BitSet();
        reached.set(0);
        Deque<Integer> queue = new ArrayDeque<>(List.of(0));
        while (!queue.isEmpty()) {
            for (int route = first[queue.remove()]; route >= 0; route = next[route]) {
                if (!reached.get(to.applyAsInt(route))) {
                    reached.set(to.applyAsInt(route));
                    queue.add(to.applyAsInt(route));
                }
            }
        }
        return reached;
    }

    static boolean mostAreOnNoCircuit(Network network) {
        DefaultDirectedGraph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, network.stations().size()).forEach(graph::addVertex);
        IntStream.range(0, network.routes().size())
                .forEach(route -> graph.addEdge(network.origin(route), network.destination(route)));
        long alone = new KosarajuStrongConnectivityInspector<>(graph)
                .stronglyConnectedSets().stream()
                        .filter(set -> set.size() == 1
                                && !graph.containsEdge(
                                        set.iterator().next(), set.iterator().next()))
                        .count();
        return 2 * alone > network.stations().size();
    }

    /** Whether some route has its reverse; a loop does not count as its own. */
    static boolean hasReversePair(Network network) {
        Set<List<String>> seen = new HashSet<>();
        for (Route route : network.routes()) {
            if (!route.isLoop() && seen.contains(List.of(route.to(), route.from()))) {
                return true;
            }
            seen.add(List.of(route.from(), route.to()));
        }
        return false;
    }
}
