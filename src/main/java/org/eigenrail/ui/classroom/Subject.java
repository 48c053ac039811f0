package org.eigenrail.ui.classroom;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.algebra.Precedence;
import org.eigenrail.algebra.Step;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.textbook.FirstOrder;
import org.eigenrail.analysis.textbook.StationMatrix;
import org.eigenrail.io.matrix.NamedMatrix;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.report.map.Places;

/**
 * The matrix that the classroom works on.
 *
 * @param origin says where it comes from
 * @param node the places on the map that a row stands for
 * @param entry the routes that an entry stands for
 */
record Subject(
        NamedMatrix named, Unit unit, String origin, IntFunction<Places> node, Function<Precedence.Arc, Places> entry) {
    static Subject of(NamedMatrix own, Unit unit) {
        return new Subject(
                own,
                unit,
                "Entry (i, j) is the time from j to i. The map and its period are still the network's, until you choose Draw as Network.",
                node -> Places.NONE,
                arc -> Places.NONE);
    }

    /** The matrix of stations where that says everything, else the reduced first-order system. It throws a {@link Refusal} where there is none. */
    static Subject of(Analysis analysis) {
        Network network = analysis.network();
        if (StationMatrix.suffices(network) && !network.routes().isEmpty()) {
            List<Station> stations = network.stations();
            Map<Precedence.Arc, List<String>> routes = IntStream.range(
                            0, network.routes().size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            route -> new Precedence.Arc(network.origin(route), network.destination(route)),
                            Collectors.mapping(
                                    route -> network.routes().get(route).id(), Collectors.toList())));
            return new Subject(
                    new NamedMatrix(
                            StationMatrix.of(network),
                            stations.stream().map(Station::name).toList()),
                    network.unit(),
                    "Entry (i, j) is the time from station j to station i.",
                    node -> Places.ofStations(List.of(stations.get(node).id())),
                    arc -> Places.ofRoutes(routes.getOrDefault(arc, List.of())));
        }
        if (analysis.found().isEmpty()) {
            throw new Refusal("The network has no matrix yet. "
                    + analysis.error().orElseThrow().text());
        }
        FirstOrder.obstacle(analysis).ifPresent(why -> {
            throw new Refusal(why);
        });
        FirstOrder system = FirstOrder.of(analysis);
        IntFunction<Places> route = state -> Places.ofRoutes(
                List.of(network.routes().get(system.route(state)).id()));
        List<String> names = IntStream.range(0, system.kept().size())
                .mapToObj(state -> network.describe(network.routes().get(system.route(state)))
                        + "′"
                                .repeat(Math.min(
                                        3,
                                        system.kept().get(state)
                                                / network.routes().size())))
                .toList();
        return new Subject(
                new NamedMatrix(system.reduced(), names),
                network.unit(),
                "The reduced first-order system: a row for each route, and more for extra vehicles.",
                route,
                arc -> route.apply(arc.from()));
    }

    MaxPlusMatrix matrix() {
        return named.matrix();
    }

    int size() {
        return matrix().rows();
    }

    /** What a step lights on the map. */
    Places places(Step step) {
        return Places.union(Stream.concat(
                        step.nodes().stream().map(node::apply),
                        step.arcs().stream().map(entry))
                .toList());
    }
}
