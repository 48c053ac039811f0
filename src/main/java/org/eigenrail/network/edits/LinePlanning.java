package org.eigenrail.network.edits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Lists;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Removal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.WaitEdits;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.timing.Buffer;
import org.eigenrail.network.timing.Stop;
import org.eigenrail.network.timing.Termini;

/** Makes and changes lines as a planner thinks of them: by their stops and how often they run. */
@API(status = INTERNAL)
public final class LinePlanning {
    private LinePlanning() {}

    /** The interval that a first line starts with. */
    public static Fraction usualInterval(Unit unit) {
        return Fraction.of(
                unit == Unit.SECONDS ? 120 * unit.millis() : unit == Unit.HOURS ? unit.millis() : 30 * unit.millis());
    }

    private static long usualTurningTime(Unit unit) {
        return unit == Unit.SECONDS ? 30 * unit.millis() : 5 * Unit.MINUTES.millis();
    }

    /**
     * Adds a line that runs once a period, with a turning time and the fewest vehicles. It waits for no other line. The first line brings the usual kinds of day.
     *
     * @param period becomes the network's, unless that has one
     */
    public static Edit add(List<String> stations, LineEdits.Shape shape, Fraction period) {
        return TrackEdits.joiningTracks(new Edit("Add Line", before -> {
            Network network =
                    withPeriod(period).apply(LineEdits.add(stations, shape).apply(before));
            if (before.lines().isEmpty()) {
                network = DayEdits.startWith(Day.USUAL).apply(network);
            }
            Line line = newest(network);
            Set<String> termini =
                    new HashSet<>(Set.of(line.routes().get(line.routes().size() - 1)));
            if (shape == LineEdits.Shape.THERE_AND_BACK) {
                termini.add(line.routes().get(line.routes().size() / 2 - 1));
            }
            long turning = usualTurningTime(network.unit());
            Network turned = RouteEdits.change(
                            "",
                            termini,
                            route -> route.withStop(Stop.USUAL
                                    .withTerminus(true)
                                    .withDwell(Math.max(
                                            turning, before.station(route.to()).dwell()))))
                    .apply(withChangeovers(before, stations).apply(waitingForNoOther(network, line)));
            return LineFleet.place(
                            line.id(),
                            LineFleet.fewest(
                                    turned,
                                    line,
                                    requireNonNull(turned.service().period())),
                            requireNonNull(turned.service().period()))
                    .apply(turned);
        }));
    }

    /** Adds a branch or a short working of a line. It runs there and back as often, in its colour, and with its times and stops where they share them. */
    public static Edit addVariant(String id, List<String> stations, String kind, Fraction period) {
        return new Edit("Add " + kind, before -> {
            Line original = before.line(id).orElseThrow();
            Network network =
                    add(stations, LineEdits.Shape.THERE_AND_BACK, period).apply(before);
            Line added = newest(network);
            Map<List<String>, Route> shared = new HashMap<>();
            original.routes().stream()
                    .map(before::route)
                    .forEach(route -> shared.putIfAbsent(List.of(route.from(), route.to()), route));
            Network alike = RouteEdits.change("", Set.copyOf(added.routes()), route -> {
                        Route model = shared.get(List.of(route.from(), route.to()));
                        return model == null
                                ? route
                                : route.withTime(model.time())
                                        .withVariation(model.variation())
                                        .withStop(
                                                model.stop().terminus()
                                                                == route.stop().terminus()
                                                        ? model.stop()
                                                        : route.stop());
                    })
                    .apply(network);
            String end = network.station(stations.get(stations.size() - 1)).name();
            Line variant = added.withName(original.name() + " to " + end)
                    .withColor(requireNonNullElse(
                            original.color(),
                            LineEdits.COLORS.get(before.lines().indexOf(original) % LineEdits.COLORS.size())))
                    .withFrequency(original.frequency())
                    .withHours(original.hours())
                    .withMode(original.mode());
            return LineFleet.fit(added.id()).apply(replaced(alike, variant));
        });
    }

    /** Stations that nothing served before get time to change, so that a connection made later can be caught. */
    private static Edit withChangeovers(Network before, List<String> stations) {
        Set<String> unserved = new HashSet<>(stations);
        before.routes().forEach(route -> unserved.removeAll(Set.copyOf(List.of(route.from(), route.to()))));
        unserved.removeIf(station -> before.station(station).changeover() > 0);
        return StationEdits.changeover(unserved, usualChangeover(before.unit()));
    }

    /** The changeover that a line's new stations start with. */
    public static long usualChangeover(Unit unit) {
        return unit == Unit.SECONDS ? 30 * unit.millis() : 3 * Unit.MINUTES.millis();
    }

    private static Line newest(Network network) {
        return network.lines().get(network.lines().size() - 1);
    }

    private static Network replaced(Network network, Line line) {
        return network.toBuilder()
                .lines(Lists.changed(
                        network.lines(), candidate -> candidate.id().equals(line.id()), any -> line))
                .build();
    }

    /** Gives the network a period and a buffer of zero where it has none, which turns the search on. */
    private static Edit withPeriod(Fraction period) {
        return Edit.ofService(
                "",
                service -> service.withPeriod(requireNonNullElse(service.period(), period))
                        .withBuffer(requireNonNullElse(service.buffer(), Buffer.zero())));
    }

    /**
     * Where everyone waits at a line's stations, the other lines' waits are listed one by one instead. A station with
     * routes on no line stays as it is, since their vehicles go on only where everyone waits.
     */
    private static Network waitingForNoOther(Network network, Line line) {
        Set<String> routesOfLine = Set.copyOf(line.routes());
        Set<String> stations = line.routes().stream()
                .map(route -> network.route(route).from())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        IntStream.range(0, network.routes().size())
                .filter(route -> network.lineIndexOf(route) < 0)
                .mapToObj(network.routes()::get)
                .forEach(route -> stations.removeAll(Set.copyOf(List.of(route.from(), route.to()))));
        Network listed = network;
        for (String station : stations) {
            listed = WaitEdits.listAll(listed, listed.station(station), route -> !routesOfLine.contains(route.id()));
        }
        return listed;
    }

    /** Runs a line at an interval, with the fewest vehicles. {@code period} becomes the network's, unless that has one. */
    public static Edit interval(String id, Fraction interval, Fraction period) {
        return new Edit("Change Line's Interval", before -> {
            Line line = before.line(id).orElseThrow();
            // If this is the network's only line, its interval becomes the period.
            boolean alone = line.routes().size() == before.routes().size();
            Network network =
                    withPeriod(period).apply(alone ? Edit.period(interval).apply(before) : before);
            Network changed = replaced(
                    network,
                    line.withFrequency(
                            requireNonNull(network.service().period()).dividedBy(interval)));
            return LineFleet.isClosed(changed, line) ? LineFleet.fit(id).apply(changed) : changed;
        });
    }

    /** Sets the least time that a line's vehicles stand at its termini. */
    public static Edit turningTime(String id, long time) {
        return LineFleet.following(markTermini(id)
                .then(new Edit(
                        "",
                        network -> RouteEdits.change(
                                        "",
                                        Set.copyOf(
                                                network.line(id).orElseThrow().routes()),
                                        route -> route.stop().terminus()
                                                ? route.withStop(route.stop().withDwell(time))
                                                : route)
                                .apply(network)))
                .named("Change Turning Time"));
    }

    /** Marks the termini that were only inferred, so that they stay as they are when the line changes. */
    static Edit markTermini(String id) {
        return new Edit(
                "",
                network -> RouteEdits.change(
                                "",
                                Termini.ofLine(
                                                network,
                                                network.lines()
                                                        .indexOf(
                                                                network.line(id).orElseThrow()))
                                        .mapToObj(route ->
                                                network.routes().get(route).id())
                                        .collect(Collectors.toSet()),
                                route -> route.withStop(
                                        route.stop().withNonstop(false).withTerminus(true)))
                        .apply(network));
    }

    /** Ends a trip at a route's destination, or lets it go on. */
    public static Edit terminus(String route, boolean terminus) {
        return new Edit("Change Terminus", network -> {
            Line line = network.lineOf(network.routeIndex(route)).orElseThrow();
            Network changed = markTermini(line.id())
                    .then(RequirementEdits.stop(
                            "", route, stop -> stop.withNonstop(false).withTerminus(terminus)))
                    .apply(network);
            if (line.routes().stream().noneMatch(id -> changed.route(id).stop().terminus())) {
                throw new Refusal("A line needs a terminus. Make another stop one first.");
            }
            return changed;
        });
    }

    /** Sets the sign of the trips that end at a route's destination. A blank one goes back to the station's name. */
    public static Edit sign(String route, String sign) {
        return new Edit(
                "Change Destination Sign",
                network -> markTermini(network.lineOf(network.routeIndex(route))
                                .orElseThrow()
                                .id())
                        .then(RequirementEdits.stop(
                                "",
                                route,
                                stop -> stop.withSign(sign.isBlank() ? null : Words.oneLine(Words.trim(sign)))))
                        .apply(network));
    }

    /** The route of the same line that runs the other way between the same stations. */
    public static Optional<Route> wayBack(Network network, Route route) {
        return network.reverse(route)
                .filter(back -> network.lineIndexOf(network.routeIndex(back.id()))
                        == network.lineIndexOf(network.routeIndex(route.id())));
    }

    /** The route that brings the same line to a route's destination from the other side. */
    public static Optional<Route> oppositeArrival(Network network, Route route) {
        int next = network.nextOnLine(network.routeIndex(route.id()));
        return next < 0
                ? Optional.empty()
                : wayBack(network, network.routes().get(next))
                        .filter(other -> !other.id().equals(route.id()));
    }

    /** Deletes lines with their routes. Their stations stay. */
    public static Edit removeWithRoutes(Set<String> ids) {
        return new Edit("Delete Line", network -> {
            Set<String> routes = ids.stream()
                    .flatMap(id -> network.line(id).orElseThrow().routes().stream())
                    .collect(Collectors.toSet());
            return LineEdits.remove(ids).then(Removal.of(Set.of(), routes)).apply(network);
        });
    }
}
