package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Ticks;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.passengers.ChangeTimes;
import org.jspecify.annotations.Nullable;

/** A feed's transfers.txt. It joins stops into stations, and gives changeovers and timed connections. */
final class Transfers {
    private static final int LAST_TYPE = 5;

    private final Stops stops;
    private final List<Publication.Transfer> rows = new ArrayList<>();
    private long joins;

    Transfers(FeedFiles files, Stops stops) throws IOException {
        this.stops = stops;
        files.eachIfPresent("transfers.txt", List.of(), row -> {
            Publication.Transfer transfer = new Publication.Transfer(
                    row.id("stop", "from_stop_id"),
                    row.id("stop", "to_stop_id"),
                    row.code("transfer_type", LAST_TYPE),
                    row.text("min_transfer_time").isEmpty()
                            ? null
                            : Math.max(0, Math.min(Limits.LONGEST, 1000L * row.number("min_transfer_time"))),
                    row.idOrNull("route", "from_route_id"),
                    row.idOrNull("route", "to_route_id"),
                    row.idOrNull("trip", "from_trip_id"),
                    row.idOrNull("trip", "to_trip_id"));
            if (stops.number(transfer.from()) >= 0 && stops.number(transfer.to()) >= 0) {
                rows.add(transfer);
            }
        });
    }

    private int from(Publication.Transfer transfer) {
        return stops.station(stops.number(transfer.from()));
    }

    private int to(Publication.Transfer transfer) {
        return stops.station(stops.number(transfer.to()));
    }

    /** Joins the stations between which passengers are told to change, the nearest first. */
    void joinStations(Supplier<BiPredicate<Integer, Integer>> neighbours) {
        List<Publication.Transfer> walks = rows.stream()
                .filter(transfer ->
                        transfer.type() <= Publication.Transfer.WITH_LEAST_TIME && from(transfer) != to(transfer))
                .sorted(Comparator.comparingDouble(transfer -> stops.metres(from(transfer), to(transfer))))
                .toList();
        if (!walks.isEmpty()) {
            BiPredicate<Integer, Integer> areNeighbours = neighbours.get();
            for (Publication.Transfer walk : walks) {
                joins += stops.join(from(walk), to(walk), areNeighbours) ? 1 : 0;
            }
        }
    }

    private Stream<Publication.Transfer> withinAStation(int type) {
        return rows.stream().filter(transfer -> transfer.type() == type && from(transfer) == to(transfer));
    }

    /** By station, the longest of its least transfer times. */
    Map<Integer, Long> changeovers() {
        return withinAStation(Publication.Transfer.WITH_LEAST_TIME)
                .collect(Collectors.toMap(this::from, transfer -> requireNonNullElse(transfer.time(), 0L), Math::max));
    }

    Set<Integer> stationsWithTimedOnes() {
        return withinAStation(Publication.Transfer.TIMED).map(this::from).collect(Collectors.toSet());
    }

    /** A timed connection between each two lines that a timed transfer names. Its longest wait is the pattern's own. */
    List<Connection> connections(List<LineNetwork.Leg> legs, Feed feed) {
        Map<Integer, List<LineNetwork.Leg>> arriving =
                legs.stream().collect(Collectors.groupingBy(leg -> stops.station(stops.number(leg.toStop()))));
        Map<Integer, List<LineNetwork.Leg>> leaving =
                legs.stream().collect(Collectors.groupingBy(leg -> stops.station(stops.number(leg.fromStop()))));
        Map<List<String>, Connection> connections = new LinkedHashMap<>();
        withinAStation(Publication.Transfer.TIMED).forEach(transfer -> {
            for (LineNetwork.Leg in : arriving.getOrDefault(from(transfer), List.of())) {
                for (LineNetwork.Leg out : leaving.getOrDefault(to(transfer), List.of())) {
                    if (!in.line().equals(out.line())
                            && !out.route().to().equals(in.route().from())
                            && isAt(transfer.from(), in.toStop())
                            && isAt(transfer.to(), out.fromStop())
                            && concerns(transfer.fromRoute(), transfer.fromTrip(), in, feed)
                            && concerns(transfer.toRoute(), transfer.toTrip(), out, feed)) {
                        long changeover = requireNonNullElse(transfer.time(), 0L);
                        long step = Ticks.greatestCommonDivisor(
                                in.rhythm().interval(), out.rhythm().interval());
                        Fraction arrival = Fraction.of(in.leaves() + in.route().time());
                        long wait = ChangeTimes.shortestWait(
                                        arrival, Fraction.of(out.leaves()), changeover, Fraction.of(step))
                                .floor();
                        connections.putIfAbsent(
                                List.of(in.route().id(), out.route().id()),
                                Connection.of(in.route().id(), out.route().id())
                                        .withChangeover(changeover)
                                        .withMaxWait(wait));
                    }
                }
            }
        });
        return List.copyOf(connections.values());
    }

    private boolean isAt(String named, String stop) {
        return named.equals(stop) || stops.number(named) == stops.parent(stops.number(stop));
    }

    private static boolean concerns(@Nullable String route, @Nullable String trip, LineNetwork.Leg leg, Feed feed) {
        Feed.FeedRoute feedRoute = leg.rhythm().pattern().route;
        return (route == null || route.equals(feedRoute.id()))
                && (trip == null
                        || (feed.trips.containsKey(trip)
                                && leg.rhythm().pattern().trips.values().stream()
                                        .anyMatch(other -> other.id().equals(trip))));
    }

    /** The rows between some stops. */
    List<Publication.Transfer> among(Set<String> stopIds) {
        return rows.stream()
                .filter(transfer -> stopIds.contains(transfer.from()) && stopIds.contains(transfer.to()))
                .distinct()
                .toList();
    }

    Optional<String> note(int connections) {
        long apart = rows.stream()
                .filter(transfer ->
                        transfer.type() <= Publication.Transfer.WITH_LEAST_TIME && from(transfer) != to(transfer))
                .count();
        return Optional.of(
                        "transfers.txt "
                                + (joins == 0 ? "" : "joined " + Words.count(joins, "pair") + " of stations, and ")
                                + "gave "
                                + Words.count(changeovers().size(), "changeover") + " and "
                                + Words.count(connections, "timed connection") + "."
                                + (apart == 0
                                        ? ""
                                        : " " + Words.count(apart, "walk")
                                                + " between stations that are far apart, or follow each other on a line, only go into an exported feed."))
                .filter(note -> !rows.isEmpty());
    }
}
