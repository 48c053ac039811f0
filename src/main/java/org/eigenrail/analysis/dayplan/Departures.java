package org.eigenrail.analysis.dayplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Train;

/** One event for each train at each of its stations, and the arcs that the rules put between them. */
public final class Departures {
    private final Network network;
    private final int[] first;
    private final int[] train;
    private final int[] station;
    private final long[] floor;
    private final EventGraph graph;

    /** For the train in hand, each station's event; an entry below its first event is left over from another. */
    private final int[] eventAt;

    Departures(Network network) {
        this.network = network;
        List<Train> trains = network.trains();
        int[][] routes = new int[trains.size()][];
        first = new int[trains.size() + 1];
        eventAt = new int[network.stations().size()];
        Arrays.fill(eventAt, -1);
        IntStream.Builder visited = IntStream.builder();
        int events = 0;
        for (int k = 0; k < routes.length; k++) {
            Cancellation.check();
            routes[k] = trains.get(k).routes().stream()
                    .mapToInt(network::routeIndex)
                    .toArray();
            for (int end = 0; end < 2 * routes[k].length; end++) {
                int at = end % 2 == 0 ? network.origin(routes[k][end / 2]) : network.destination(routes[k][end / 2]);
                if (eventAt[at] < first[k]) {
                    eventAt[at] = events++;
                    visited.add(at);
                }
            }
            first[k + 1] = events;
        }
        station = visited.build().toArray();
        train = new int[events];
        floor = new long[events];
        EventGraph.Builder arcs = new EventGraph.Builder(events);
        TrackOccupancy tracks = new TrackOccupancy(network, arcs);
        for (int k = 0; k < routes.length; k++) {
            Cancellation.check();
            addTrain(k, routes[k], arcs);
            tracks.add(routes[k], first[k], Arrays.copyOfRange(station, first[k], first[k + 1]), eventAt);
        }
        graph = arcs.build();
    }

    /** Rules 1 and 2: the earliest time, and running times with stops. */
    private void addTrain(int k, int[] routes, EventGraph.Builder arcs) {
        Train scheduled = network.trains().get(k);
        Set<String> skips = Set.copyOf(scheduled.skips());
        for (int event = first[k]; event < first[k + 1]; event++) {
            Station at = network.stations().get(station[event]);
            eventAt[station[event]] = event;
            train[event] = k;
            floor[event] = scheduled.earliest() + (skips.contains(at.id()) ? 0 : at.dwell());
        }
        for (int route : routes) {
            int head = eventAt[network.destination(route)];
            arcs.arc(
                    eventAt[network.origin(route)],
                    head,
                    scheduled.timeOn(network.routes().get(route)) + floor[head] - scheduled.earliest(),
                    0,
                    ArcKind.VEHICLE);
        }
    }

    public Network network() {
        return network;
    }

    public int count() {
        return train.length;
    }

    public int train(int event) {
        return train[event];
    }

    public int station(int event) {
        return station[event];
    }

    public IntStream of(int trainIndex) {
        return IntStream.range(first[trainIndex], first[trainIndex + 1]);
    }

    /** A train's event at a station, or -1 if it does not come there. */
    public int at(int trainIndex, int stationIndex) {
        return of(trainIndex)
                .filter(event -> station[event] == stationIndex)
                .findFirst()
                .orElse(-1);
    }

    /** Whether the train runs through. Where it starts it stands, even if it has no dwell there. */
    public boolean passes(int event) {
        return skips(event) && graph.incoming().stream(event).anyMatch(arc -> graph.kind(arc) == ArcKind.VEHICLE);
    }

    public boolean skips(int event) {
        return network.trains()
                .get(train[event])
                .skips()
                .contains(network.stations().get(station[event]).id());
    }

    /** {@code train 2 at Aston}. */
    public String name(int event) {
        return "train " + network.trains().get(train[event]).id() + " at "
                + network.stations().get(station[event]).name();
    }

    /** The rule behind an arc follows from its ends: only a minimum section looks to a later train. */
    public Rule rule(int tail, int head) {
        if (train[tail] >= train[head]) {
            return train[tail] == train[head] ? Rule.RUNNING : Rule.MINIMUM;
        }
        return station[tail] == station[head] ? Rule.ORDER : Rule.CAPACITY;
    }

    /**
     * The stations that trains visit. They are in the file's order if every train follows that order forwards or
     * backwards. Otherwise they are in running order.
     */
    public List<Integer> stationsInOrder() {
        boolean monotone = network.trains().stream()
                .allMatch(anyTrain -> anyTrain.routes().stream()
                                .map(network::routeIndex)
                                .map(route -> network.origin(route) < network.destination(route))
                                .distinct()
                                .count()
                        <= 1);
        if (monotone) {
            return Arrays.stream(station).distinct().sorted().boxed().toList();
        }
        List<Integer> order = new ArrayList<>();
        network.trains().stream()
                .flatMap(anyTrain -> anyTrain.routes().stream())
                .distinct()
                .map(network::routeIndex)
                .forEach(route -> {
                    int from = network.origin(route);
                    int to = network.destination(route);
                    if (!order.contains(from)) {
                        order.add(order.contains(to) ? order.indexOf(to) : order.size(), from);
                    }
                    if (!order.contains(to)) {
                        order.add(order.indexOf(from) + 1, to);
                    }
                });
        return order;
    }

    long floor(int event) {
        return floor[event];
    }

    EventGraph graph() {
        return graph;
    }
}
