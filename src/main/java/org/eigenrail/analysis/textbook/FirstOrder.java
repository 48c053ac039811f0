package org.eigenrail.analysis.textbook;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eigenrail.algebra.BeyondLimit;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.algebra.Precedence;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Words;

/**
 * Subiono's first-order system (his equation 13) of a network, in the network's unit. State {@code s * n + u} belongs to
 * route u. The lag sits on the departing route, as in the paper.
 *
 * @param byLag A₀ to Aₚ
 * @param kept the states of W that the reduced system keeps
 */
public record FirstOrder(List<MaxPlusMatrix> byLag, MaxPlusMatrix star, MaxPlusMatrix whole, List<Integer> kept) {
    public static final int MOST_STATES = 1000;

    private record Wait(int from, int to, Fraction weight, long lag) {}

    /** Whether every lag stays zero or more when it moves to the departing route; else says which does not. */
    public static Optional<String> obstacle(Analysis analysis) {
        Network network = analysis.network();
        if (network.routes().size() > MOST_STATES) {
            throw tooLarge(network.routes().size());
        }
        return waits(analysis).stream()
                .filter(wait -> wait.lag() < 0)
                .findFirst()
                .map(wait -> "Subiono's system does not exist here: " + network.label(wait.to())
                        + " would wait for a later round of " + network.label(wait.from())
                        + ". Raise the shift of that headway or connection, or even out the two routes' vehicles.");
    }

    private static BeyondLimit tooLarge(long states) {
        return new BeyondLimit("The first-order system would have " + Words.count(states, "state")
                + " or more, and the limit is " + Words.count(MOST_STATES, "state")
                + ". Use a smaller network; the main solver needs no matrix.");
    }

    private static List<Wait> waits(Analysis analysis) {
        EventGraph graph = analysis.graph();
        List<Route> routes = analysis.network().routes();
        return IntStream.range(0, graph.firstOut(graph.routes()))
                .boxed()
                .flatMap(arc -> graph.waiting(arc)
                        .mapToObj(to -> new Wait(
                                graph.tail(arc),
                                to,
                                analysis.network().unit().count(Fraction.of(graph.weight(arc))),
                                (long) graph.lag(arc)
                                        + routes.get(to).vehicles()
                                        - routes.get(graph.tail(arc)).vehicles())))
                .toList();
    }

    /** The network must have a shortest period, and no {@link #obstacle}. */
    public static FirstOrder of(Analysis analysis) {
        int n = analysis.network().routes().size();
        List<Wait> waits = waits(analysis);
        long depth = waits.stream().mapToLong(Wait::lag).max().orElseThrow();
        if (n * depth > MOST_STATES) {
            throw tooLarge(n * depth);
        }
        Map<Long, Fraction> entries = new HashMap<>();
        waits.forEach(wait ->
                entries.merge((wait.lag() * n + wait.to()) * n + wait.from(), wait.weight(), Fraction::max));
        List<MaxPlusMatrix> byLag = LongStream.rangeClosed(0, depth)
                .mapToObj(lag -> MaxPlusMatrix.of(n, n, (i, j) -> entries.get((lag * n + i) * n + j)))
                .toList();
        MaxPlusMatrix star = MaxPlusMatrix.identity(n).plus(byLag.get(0).closure());
        List<MaxPlusMatrix> explicit = byLag.stream().skip(1).map(star::times).toList();
        int size = (int) (n * depth);
        MaxPlusMatrix whole = MaxPlusMatrix.of(
                size, size, (i, j) -> j < n ? explicit.get(i / n).get(i % n, j) : j == i + n ? Fraction.ZERO : null);
        BitSet needed = new BitSet();
        for (int state = size - 1; state >= 0; state--) {
            int row = state;
            needed.set(state, needed.get(state + n) || IntStream.range(0, n).anyMatch(j -> whole.get(row, j) != null));
        }
        return new FirstOrder(byLag, star, whole, needed.stream().boxed().toList());
    }

    public MaxPlusMatrix reduced() {
        return whole.among(kept);
    }

    /** The route that a state of the reduced system belongs to. */
    public int route(int reducedState) {
        return kept.get(reducedState) % star.rows();
    }

    /** The routes that an entry of the reduced system runs over: the one that it leaves, and those of its round after. */
    public IntStream passed(Precedence.Arc entry) {
        int n = star.rows();
        int row = kept.get(entry.to());
        int column = kept.get(entry.from());
        Fraction time = whole.get(row, column);
        return IntStream.concat(
                        IntStream.of(column % n),
                        IntStream.range(0, column < n && time != null ? n : 0)
                                .filter(route -> route != row % n
                                        && Objects.equals(
                                                time,
                                                MaxPlusMatrix.sum(
                                                        star.get(row % n, route),
                                                        whole.get(row - row % n + route, column)))))
                .distinct();
    }

    /** The usual form, whose state is x(k), x(k − 1) and so on, as in Olsder's notes. */
    MaxPlusMatrix standardForm() {
        int n = star.rows();
        return MaxPlusMatrix.of(
                whole.rows(),
                whole.rows(),
                (i, j) -> i < n ? whole.get(j - j % n + i, j % n) : j == i - n ? Fraction.ZERO : null);
    }
}
