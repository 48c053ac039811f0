package org.eigenrail.analysis.dayplan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eigenrail.analysis.Problem;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.CircuitSet;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.jspecify.annotations.Nullable;

/** A network's trains with their earliest departures, or the reason why they have none. */
public final class DayPlan {
    private static final int MOST_NAMED = 8;

    private final Departures departures;
    private final Components strong;
    private final int[] order;
    private final @Nullable Problem problem;
    private final @Nullable Schedule undisturbed;

    public DayPlan(Network network) {
        departures = new Departures(network);
        strong = Components.strong(departures.graph(), arc -> true);
        order = strong.inOrder().toArray();
        problem = findProblem();
        undisturbed = problem == null ? new Schedule(departures, strong, order, null, Map.of()) : null;
    }

    public Departures departures() {
        return departures;
    }

    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    /** There must be no {@link #problem}. */
    public Schedule undisturbed() {
        return requireNonNull(undisturbed);
    }

    /** Solves everything again. Delays of departures that do not exist are left out. */
    public Schedule delayed(List<TrainDelay> delays) {
        Map<Integer, Long> floors = new HashMap<>();
        for (TrainDelay delay : delays) {
            eventOf(delay).ifPresent(event -> floors.merge(event, undisturbed().time(event) + delay.by(), Math::max));
        }
        return floors.isEmpty() ? undisturbed() : new Schedule(departures, strong, order, undisturbed(), floors);
    }

    public OptionalInt eventOf(TrainDelay delay) {
        Network network = departures.network();
        return IntStream.range(
                        0,
                        network.hasStation(delay.station()) ? network.trains().size() : 0)
                .filter(train -> network.trains().get(train).id().equals(delay.train()))
                .map(train -> departures.at(train, network.stationIndex(delay.station())))
                .filter(event -> event >= 0)
                .findFirst();
    }

    private @Nullable Problem findProblem() {
        EventGraph graph = departures.graph();
        if (IntStream.range(0, graph.arcs()).noneMatch(arc -> strong.holds(graph, arc))) {
            return null;
        }
        OptionalInt circling = new CircuitSet(graph, arc -> graph.kind(arc) == ArcKind.VEHICLE)
                .routes()
                .findFirst();
        if (circling.isPresent()) {
            return problem(
                    Problem.Kind.TRAIN_CIRCLES,
                    "The routes of " + departures.name(circling.getAsInt())
                            + " lead back to that station. A train passes a station once: make the way back a second train.",
                    List.of(circling.getAsInt()));
        }
        return IntStream.range(0, graph.arcs())
                .filter(arc -> graph.weight(arc) > 0 && strong.holds(graph, arc))
                .boxed()
                .findFirst()
                .map(this::deadlock)
                .orElse(null);
    }

    /** Names the shortest circuit through an arc that takes time. */
    private Problem deadlock(int arc) {
        EventGraph graph = departures.graph();
        Map<Integer, Integer> waitsFor = new HashMap<>(Map.of(graph.head(arc), graph.tail(arc)));
        Deque<Integer> open = new ArrayDeque<>(List.of(graph.head(arc)));
        while (!waitsFor.containsKey(graph.tail(arc))) {
            int event = open.removeFirst();
            IntStream.range(graph.firstOut(event), graph.firstOut(event + 1))
                    .filter(next -> strong.holds(graph, next) && waitsFor.putIfAbsent(graph.head(next), event) == null)
                    .forEach(next -> open.addLast(graph.head(next)));
        }
        List<Integer> circuit = new ArrayList<>(List.of(graph.head(arc)));
        for (int event = graph.tail(arc); event != graph.head(arc); event = requireNonNull(waitsFor.get(event))) {
            circuit.add(event);
        }
        List<String> waits = new ArrayList<>();
        for (int i = 0; i < circuit.size(); i++) {
            int cause = circuit.get((i + 1) % circuit.size());
            Rule rule = departures.rule(cause, circuit.get(i));
            // A run over several routes is one step.
            if (rule != Rule.RUNNING
                    || i + 1 == circuit.size()
                    || departures.rule(circuit.get((i + 2) % circuit.size()), cause) != Rule.RUNNING) {
                waits.add(departures.name(cause) + " (" + rule + ")");
            }
        }
        String text = "The departure of " + departures.name(circuit.get(0)) + " waits for "
                + String.join(", which waits for ", waits.subList(0, Math.min(MOST_NAMED, waits.size())))
                + (waits.size() > MOST_NAMED ? ", and so on round to the first" : "")
                + ". Lower the section's minimum, raise a capacity, or change the order of the trains.";
        return problem(Problem.Kind.TRAIN_DEADLOCK, text, circuit);
    }

    private Problem problem(Problem.Kind kind, String text, List<Integer> events) {
        List<Station> stations = departures.network().stations();
        return new Problem(
                kind,
                text,
                events.stream()
                        .map(event -> stations.get(departures.station(event)).id())
                        .distinct()
                        .toList(),
                List.of(),
                null);
    }
}
