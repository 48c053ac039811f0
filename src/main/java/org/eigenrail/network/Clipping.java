package org.eigenrail.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Copy and paste: a piece of a network is itself a network. */
public final class Clipping {
    private Clipping() {}

    /** These stations with all routes among them, and these routes with their ends. */
    public static Network copy(Network network, Set<String> stations, Set<String> routes) {
        Set<String> kept = new HashSet<>(stations);
        Set<String> otherRoutes = new HashSet<>();
        for (Route route : network.routes()) {
            if (routes.contains(route.id())) {
                kept.add(route.from());
                kept.add(route.to());
            } else if (!stations.contains(route.from()) || !stations.contains(route.to())) {
                otherRoutes.add(route.id());
            }
        }
        Set<String> otherStations = network.stations().stream()
                .map(Station::id)
                .filter(id -> !kept.contains(id))
                .collect(Collectors.toSet());
        return Removal.of(otherStations, otherRoutes).apply(network).toBuilder()
                .service(Service.DEFAULT)
                .trains(List.of())
                .sections(List.of())
                .foreignFields(Map.of())
                .build();
    }

    /** Appends a piece, moved by so much, under fresh ids and names where its own are taken. */
    public static Edit paste(Network piece, double right, double down) {
        return new Edit("Paste", network -> {
            UnaryOperator<String> station = fresh(network.stations(), Station::id);
            UnaryOperator<String> route = fresh(network.routes(), Route::id);
            UnaryOperator<String> line = fresh(network.lines(), Line::id);
            UnaryOperator<String> stationName = fresh(network.stations(), Station::name);
            UnaryOperator<String> lineName = fresh(network.lines(), Line::name);
            Set<String> all = piece.stations().stream().map(Station::id).collect(Collectors.toSet());
            List<Station> moved =
                    StationEdits.move(all, right, down).apply(piece).stations();
            return network.toBuilder()
                    .stations(append(
                            network.stations(),
                            moved,
                            s -> s.withId(station.apply(s.id())).withName(stationName.apply(s.name()))))
                    .routes(append(
                            network.routes(),
                            piece.routes(),
                            r -> r.withId(route.apply(r.id()))
                                    .withEnds(station.apply(r.from()), station.apply(r.to()))))
                    .lines(append(
                            network.lines(),
                            piece.lines(),
                            l -> new Line(
                                    line.apply(l.id()),
                                    lineName.apply(l.name()),
                                    l.color(),
                                    l.routes().stream().map(route).toList())))
                    .connections(append(
                            network.connections(),
                            piece.connections(),
                            c -> new Connection(route.apply(c.from()), route.apply(c.to()), c.changeover(), c.shift())))
                    .headways(append(
                            network.headways(),
                            piece.headways(),
                            h -> new Headway(route.apply(h.from()), route.apply(h.to()), h.time(), h.shift())))
                    .build();
        });
    }

    private static <T> List<T> append(List<T> own, List<T> pasted, UnaryOperator<T> rename) {
        return Lists.plus(own, pasted.stream().map(rename).toList());
    }

    /** Maps each text to one that none of the items has, always the same one. */
    private static <T> UnaryOperator<String> fresh(List<T> items, Function<T, String> text) {
        Set<String> taken = items.stream().map(text).collect(Collectors.toCollection(HashSet::new));
        Map<String, String> given = new HashMap<>();
        return wanted -> given.computeIfAbsent(wanted, own -> {
            String free = own;
            for (int n = 2; !taken.add(free); n++) {
                free = own + " (" + n + ")";
            }
            return free;
        });
    }
}
