package org.eigenrail.network.edits;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Line;
import org.eigenrail.network.Lists;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Removal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.timing.Stop;

/** Adds a stop to a line, or takes one out. Where the line also runs the other way there, both directions change. */
@API(status = INTERNAL)
public final class StopEdits {
    private StopEdits() {}

    /** Lets the line of a route call at a station on the way. The route's time is shared between its two halves. */
    public static Edit insert(String route, String station) {
        return ofLine("Add Stop", route, network -> {
            Route there = network.route(route);
            if (station.equals(there.from()) || station.equals(there.to())) {
                throw new Refusal("The line stops at "
                        + network.station(station).name() + " there already. Choose another station.");
            }
            long step = there.time() % Unit.MINUTES.millis() == 0 && there.time() > Unit.MINUTES.millis()
                    ? Unit.MINUTES.millis()
                    : 1;
            long firstHalf = there.time() / 2 / step * step;
            Optional<Route> back = LinePlanning.wayBack(network, there);
            Network changed = split(network, there, station, firstHalf);
            return back.map(backRoute -> split(changed, backRoute, station, Math.max(0, backRoute.time() - firstHalf)))
                    .orElse(changed);
        });
    }

    private static Network split(Network network, Route route, String station, long firstTime) {
        return replace(
                network,
                List.of(route),
                List.of(
                        // The vehicles stay on the route that arrives, so that its connections keep their lags.
                        route.withEnds(route.from(), station)
                                .retimed(firstTime)
                                .withVehicles(0)
                                .withStop(Stop.USUAL),
                        route.withEnds(station, route.to())
                                .withTime(route.time() - firstTime)
                                .withVariation(List.of())
                                .withPin(null)));
    }

    /** Runs the line of a route on from that route's destination, a terminus, to a station and back. The terminus moves there. */
    public static Edit extend(String arriving, String station) {
        return TrackEdits.joiningTracks(ofLine("Add Stop", arriving, network -> {
            Route last = network.route(arriving);
            if (station.equals(last.to())) {
                throw new Refusal(
                        "The line ends at " + network.station(station).name() + " already. Choose another station.");
            }
            long time = network.departures(last.to()).stream()
                    .filter(route -> route.to().equals(station))
                    .mapToLong(Route::time)
                    .findFirst()
                    .orElse(RouteEdits.defaultTime(network.unit()));
            List<Route> added = new ArrayList<>(List.of(
                    Route.of(RouteEdits.freshId(last.to(), station, network::hasRoute), last.to(), station, time, 0)
                            .withStop(last.stop())));
            if (network.nextOnLine(network.routeIndex(arriving)) >= 0) {
                added.add(Route.of(
                        RouteEdits.freshId(station, last.to(), network::hasRoute), station, last.to(), time, 0));
            }
            List<Route> routes =
                    Lists.replaced(network.routes(), network.routeIndex(arriving), last.withStop(Stop.USUAL));
            List<String> chain = Stream.concat(
                            Stream.of(arriving), added.stream().map(Route::id))
                    .toList();
            return network.toBuilder()
                    .routes(Lists.plus(routes, added))
                    .lines(Lists.changed(
                            network.lines(),
                            line -> line.routes().contains(arriving),
                            line -> line.withRoutes(substituted(line.routes(), List.of(arriving), chain))))
                    .build();
        }));
    }

    /** Takes the stop at a route's destination out of its line. The runs before and after it become one; at an end, the line is cut back. */
    public static Edit remove(String arriving) {
        return ofLine("Remove Stop", arriving, network -> {
            Route in = network.route(arriving);
            Line line = network.lineOf(network.routeIndex(arriving)).orElseThrow();
            int next = network.nextOnLine(network.routeIndex(arriving));
            if (line.routes().size() <= (next < 0 ? 1 : 2)) {
                throw new Refusal("A line needs two stops or more. Delete the line instead.");
            }
            if (next < 0 || network.routes().get(next).to().equals(in.from())) {
                return cutBack(
                        network, line, in, next < 0 ? in : network.routes().get(next));
            }
            Optional<Route> opposite = LinePlanning.oppositeArrival(network, in)
                    .filter(other -> network.nextOnLine(network.routeIndex(other.id())) >= 0);
            Network changed = join(network, in);
            return opposite.filter(other -> changed.hasRoute(other.id()))
                    .map(other -> join(changed, other))
                    .orElse(changed);
        });
    }

    private static Network join(Network network, Route in) {
        Route out = network.routes().get(network.nextOnLine(network.routeIndex(in.id())));
        return replace(
                network,
                List.of(in, out),
                List.of(in.withEnds(in.from(), out.to())
                        .retimed(in.time() + out.time())
                        .withVehicles(in.vehicles() + out.vehicles())
                        .withStop(in.stop().terminus() ? in.stop() : out.stop())));
    }

    /** Drops the runs to an end and back. The route before them takes over their vehicles, and their terminus if they have one. */
    private static Network cutBack(Network network, Line line, Route in, Route out) {
        String before = line.routes()
                .get(Math.floorMod(
                        line.routes().indexOf(in.id()) - 1, line.routes().size()));
        int freed = in.vehicles() + (in.equals(out) ? 0 : out.vehicles());
        Set<String> gone = Set.copyOf(List.of(in.id(), out.id()));
        return RouteEdits.change(
                        "",
                        Set.of(before),
                        route -> route.withVehicles(route.vehicles() + freed)
                                .withStop(in.stop().terminus() ? in.stop() : route.stop()))
                .then(Removal.of(Set.of(), gone))
                .apply(network);
    }

    /** An edit of a route's line, which keeps that line's termini where they are, and its vehicles enough. */
    private static Edit ofLine(String name, String route, UnaryOperator<Network> change) {
        return LineFleet.following(new Edit(
                name,
                network -> change.apply(LinePlanning.markTermini(network.lineOf(network.routeIndex(route))
                                .orElseThrow()
                                .id())
                        .apply(network))));
    }

    /**
     * Puts one chain of routes in place of another with the same ends. What concerned the old chain's departure goes to the
     * first new route, and what concerned its arrival to the last. What concerned a stop inside it is dropped.
     */
    private static Network replace(Network network, List<Route> old, List<Route> unnamed) {
        List<String> oldIds = old.stream().map(Route::id).toList();
        Set<String> taken = new HashSet<>();
        List<Route> fresh = unnamed.stream()
                .map(route -> route.withId(
                        RouteEdits.freshId(route.from(), route.to(), id -> network.hasRoute(id) || !taken.add(id))))
                .toList();
        List<String> freshIds = fresh.stream().map(Route::id).toList();
        UnaryOperator<String> leaving = id -> id.equals(oldIds.get(0)) ? freshIds.get(0) : id;
        UnaryOperator<String> arriving =
                id -> id.equals(oldIds.get(oldIds.size() - 1)) ? freshIds.get(freshIds.size() - 1) : id;
        UnaryOperator<List<String>> chain = routes -> substituted(routes, oldIds, freshIds);
        Map<String, Fraction> planned = new LinkedHashMap<>();
        network.service().planned().forEach((id, offset) -> planned.put(leaving.apply(id), offset));
        List<Route> routes = new ArrayList<>(network.routes());
        routes.addAll(network.routeIndex(oldIds.get(0)), fresh);
        Network both = network.toBuilder()
                .routes(routes)
                .lines(Lists.changed(
                        network.lines(), line -> true, line -> line.withRoutes(chain.apply(line.routes()))))
                .connections(Lists.changed(
                        network.connections(),
                        any -> true,
                        connection ->
                                connection.withEnds(arriving.apply(connection.from()), leaving.apply(connection.to()))))
                .headways(Lists.changed(
                        network.headways(),
                        any -> true,
                        headway -> headway.withEnds(leaving.apply(headway.from()), leaving.apply(headway.to()))))
                .tracks(Lists.changed(
                        network.tracks(), track -> true, track -> track.withRoutes(chain.apply(track.routes()))))
                .service(network.service().withPlanned(planned))
                .singleTrips(Lists.changed(
                        network.singleTrips(),
                        trip -> trip.route() != null && oldIds.contains(trip.route()),
                        trip -> trip.withRun(freshIds.get(0), trip.run())))
                .trains(Lists.changed(
                        network.trains(),
                        train -> train.routes().containsAll(oldIds),
                        train -> train.withRoutes(chain.apply(train.routes()))))
                .sections(Lists.changed(
                        network.sections(),
                        section -> section.routes().containsAll(oldIds),
                        section -> section.withRoutes(chain.apply(section.routes()))))
                .build();
        return Removal.of(Set.of(), Set.copyOf(oldIds)).apply(both);
    }

    /** The list with some new ids where the first of some old ones stood, and without the other old ones. */
    private static List<String> substituted(List<String> ids, List<String> old, List<String> fresh) {
        Optional<String> first = old.stream().filter(ids::contains).findFirst();
        return ids.stream()
                .flatMap(id -> first.filter(id::equals).isPresent()
                        ? fresh.stream()
                        : old.contains(id) ? Stream.empty() : Stream.of(id))
                .toList();
    }
}
