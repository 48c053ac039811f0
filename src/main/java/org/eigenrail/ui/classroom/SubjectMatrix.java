package org.eigenrail.ui.classroom;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.algebra.Precedence;
import org.eigenrail.algebra.Step;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.textbook.AugmentedStations;
import org.eigenrail.analysis.textbook.FirstOrder;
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
record SubjectMatrix(
        NamedMatrix named, Unit unit, String origin, IntFunction<Places> node, Function<Precedence.Arc, Places> entry) {
    private static final int MOST_PRIMES = 3;

    static SubjectMatrix of(NamedMatrix namedMatrix, Unit unit) {
        return new SubjectMatrix(
                namedMatrix,
                unit,
                "Entry (i, j) is the time from j to i. Draw as Network puts it on the map.",
                node -> Places.NONE,
                arc -> Places.NONE);
    }

    private static SubjectMatrix of(Network network, AugmentedStations system) {
        List<AugmentedStations.State> states = system.states();
        IntFunction<Station> station =
                row -> network.stations().get(states.get(row).station());
        return new SubjectMatrix(
                new NamedMatrix(
                        system.matrix(),
                        IntStream.range(0, states.size())
                                .mapToObj(row -> earlier(
                                        station.apply(row).name(),
                                        states.get(row).roundsAgo()))
                                .toList()),
                network.unit(),
                "Entry (i, j) is the time from station j to station i."
                        + (states.size() > network.stations().size() ? " A prime marks a round earlier." : ""),
                row -> Places.ofStations(List.of(station.apply(row).id())),
                arc -> Places.ofRoutes(system.routes(arc)));
    }

    private static String earlier(String name, int rounds) {
        return name + (rounds <= MOST_PRIMES ? "′".repeat(rounds) : " −" + rounds);
    }

    /** Olsder's matrix of stations where that says everything, else Subiono's reduced system. It throws a {@link Refusal} where there is none. */
    static SubjectMatrix of(Analysis analysis) {
        Network network = analysis.network();
        if (AugmentedStations.suffices(network) && !network.routes().isEmpty()) {
            return of(network, new AugmentedStations(network));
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
                .mapToObj(state -> earlier(
                        network.describe(network.routes().get(system.route(state)))
                                + (system.runNumber(state) == 0 ? "" : " #" + system.runNumber(state)),
                        system.kept().get(state) / system.star().rows()))
                .toList();
        return new SubjectMatrix(
                new NamedMatrix(system.reduced(), names),
                network.unit(),
                system.unrollingNote(network)
                        .orElse("Subiono's reduced system: a row for each route, and primed rows for extra vehicles."),
                route,
                arc -> Places.ofRoutes(system.passed(arc)
                        .mapToObj(routeIndex -> network.routes().get(routeIndex).id())
                        .toList()));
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
