package org.eigenrail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Route;
import org.eigenrail.network.Service;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.network.edits.TrackEdits;
import org.eigenrail.network.timing.Buffer;
import org.eigenrail.network.timing.Pin;
import org.eigenrail.network.timing.SharedTrack;
import org.eigenrail.network.timing.Stop;

/** Networks of version 2 for tests. */
public final class ServiceNetworks {
    private static final long MINUTE = Networks.MINUTE;

    private final Random random;
    private final int period;
    private final List<Station> stations = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final List<Headway> headways = new ArrayList<>();
    private final List<SharedTrack> tracks = new ArrayList<>();

    private ServiceNetworks(long seed, int period) {
        random = new Random(seed * 7919);
        this.period = period;
    }

    /** Two short lines at different frequencies in whole minutes, with waits between them and no requirement. */
    public static Network withWaits(long seed) {
        ServiceNetworks made = new ServiceNetworks(seed, 12);
        made.twoLines();
        made.addWaits(1 + made.random.nextInt(4));
        return made.network(null);
    }

    /** The same with every kind of requirement, small enough to try every timetable. About half have none. */
    public static Network withRequirements(long seed) {
        ServiceNetworks made = new ServiceNetworks(seed, 12);
        made.twoLines();
        made.addWaits(made.random.nextInt(4) == 0 ? 2 : 0);
        for (int count = 1 + made.random.nextInt(4); count > 0; count--) {
            made.addRequirement();
        }
        int buffer = made.random.nextInt(8);
        return made.network(
                buffer == 0
                        ? new Buffer.Fixed(30_000)
                        : buffer == 1 ? new Buffer.Share(Fraction.of(7, 100)) : Buffer.zero());
    }

    private Network network(Buffer buffer) {
        return new Network.Builder()
                .stations(stations)
                .routes(routes)
                .lines(lines)
                .connections(connections)
                .headways(headways)
                .tracks(tracks)
                .service(
                        Service.DEFAULT.withPeriod(Fraction.of(period * MINUTE)).withBuffer(buffer))
                .build();
    }

    private void twoLines() {
        for (String id : List.of("A", "B", "C")) {
            stations.add(Station.of(id)
                    .withWaits(random.nextInt(12) == 0 ? Waits.ALL : Waits.LISTED)
                    .withChangeover(minutes(2)));
        }
        List<String> courses = List.of("ABCBA", "ABCBA", "ABA", "BCB", "ABCA", "CBABC", "ABC");
        List<Fraction> frequencies =
                List.of(Fraction.ONE, Fraction.ONE, Fraction.ONE, Fraction.of(2), Fraction.of(3, 2), Fraction.of(1, 2));
        for (int line = 0; line < 2; line++) {
            String course = courses.get(random.nextInt(courses.size() - line));
            Fraction frequency = frequencies.get(random.nextInt(frequencies.size()));
            List<Route> routesOfLine = new ArrayList<>();
            long round = 0;
            for (int leg = 1; leg < course.length(); leg++) {
                boolean terminus = leg == course.length() - 1 || course.charAt(leg + 1) == course.charAt(leg - 1);
                long dwell = minutes(2);
                routesOfLine.add(Route.of(
                                "L" + line + "." + leg,
                                "" + course.charAt(leg - 1),
                                "" + course.charAt(leg),
                                MINUTE + minutes(3),
                                0)
                        .withStop(Stop.USUAL.withDwell(dwell).withTerminus(terminus)));
                round += routesOfLine.get(leg - 1).time() + dwell;
            }
            for (long left = frequency
                            .times(round + 2 * MINUTE)
                            .dividedBy(period * MINUTE)
                            .ceil();
                    left > 0;
                    left--) {
                int at = random.nextInt(routesOfLine.size());
                routesOfLine.set(
                        at,
                        routesOfLine.get(at).withVehicles(routesOfLine.get(at).vehicles() + 1));
            }
            routes.addAll(routesOfLine);
            lines.add(new Line(
                            "L" + line,
                            "Line " + line,
                            null,
                            routesOfLine.stream().map(Route::id).toList())
                    .withFrequency(frequency));
        }
    }

    private long minutes(int bound) {
        return random.nextInt(bound) * MINUTE;
    }

    private Route anyRoute() {
        return routes.get(random.nextInt(routes.size()));
    }

    private Optional<Connection> anyConnection() {
        Route from = anyRoute();
        List<Route> onward = routes.stream()
                .filter(to -> to.from().equals(from.to())
                        && to.id().charAt(1) != from.id().charAt(1))
                .toList();
        return onward.isEmpty()
                ? Optional.empty()
                : Optional.of(Connection.of(
                        from.id(), onward.get(random.nextInt(onward.size())).id()));
    }

    private void addWaits(int count) {
        int least = lines.get(0).frequency().equals(lines.get(1).frequency()) ? 0 : -1;
        for (int i = 0; i < count; i++) {
            Route from = anyRoute();
            Route to = anyRoute();
            if (random.nextInt(4) > 0) {
                anyConnection()
                        .ifPresent(connection -> connections.add(connection.withShift(least + random.nextInt(4))));
            } else if (from.id().charAt(1) != to.id().charAt(1)) {
                headways.add(new Headway(from.id(), to.id(), minutes(3), least + random.nextInt(3)));
            }
        }
    }

    private void addRequirement() {
        int at = random.nextInt(routes.size());
        Route route = routes.get(at);
        switch (random.nextInt(7)) {
            case 0 ->
                routes.set(
                        at,
                        route.withPin(random.nextBoolean() ? Pin.at(minutes(60)) : new Pin(minutes(6), minutes(6))));
            case 1 ->
                routes.set(
                        at,
                        route.withStop(
                                route.stop().terminus() || random.nextBoolean()
                                        ? route.stop().withMaxDwell(MINUTE + minutes(3))
                                        : route.stop()
                                                .withNonstop(
                                                        stations.get(route.to().charAt(0) - 'A')
                                                                        .waits()
                                                                == Waits.LISTED)));
            case 2, 3, 4 ->
                anyConnection()
                        .ifPresent(connection -> connections.add(
                                connection.withMaxWait(MINUTE + minutes(3)).withHolds(random.nextInt(3) > 0)));
            default -> {
                boolean everywhere = random.nextInt(3) == 0;
                boolean oneLine = random.nextBoolean();
                tracks.add(new SharedTrack(
                        "T" + tracks.size(),
                        routes.stream()
                                .filter(candidate -> everywhere
                                        || Set.of(candidate.from(), candidate.to())
                                                .equals(Set.of(route.from(), route.to())))
                                .filter(candidate -> !oneLine
                                        || candidate.id().charAt(1)
                                                == route.id().charAt(1))
                                .map(Route::id)
                                .toList(),
                        minutes(3),
                        oneLine || random.nextInt(3) == 0));
            }
        }
    }

    /**
     * Lines of five links each way across a grid, with so many requirements. They are read off a hidden timetable, with
     * little room to spare, so one exists. In that timetable a few vehicles stand longer than they must.
     */
    public static Network planted(int lineCount, int requirements, long seed) {
        ServiceNetworks made = new ServiceNetworks(seed, 60);
        Map<String, Long> leaves = made.plantLines(lineCount);
        Network bare = made.network(Buffer.zero());
        Timetable hidden = Analysis.of(Networks.planned(
                        bare,
                        leaves.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, entry -> Fraction.of(entry.getValue())))))
                .realistic()
                .orElseThrow();
        for (int planted = 0; planted < requirements; ) {
            planted += made.plantRequirement(hidden) ? 1 : 0;
        }
        return made.network(Buffer.zero());
    }

    private Map<String, Long> plantLines(int count) {
        int side = 2 + (int) Math.sqrt(count);
        for (int at = 0; at < side * side; at++) {
            int row = at / side;
            stations.add(Station.of("S" + at)
                    .withWaits(Waits.LISTED)
                    .withChangeover(2 * MINUTE)
                    .withPosition(new Position(160.0 * (at % side), 160.0 * row)));
        }
        Map<String, Long> leaves = new HashMap<>();
        while (lines.size() < count) {
            List<Integer> stops = new ArrayList<>(List.of(random.nextInt(side * side)));
            for (int tries = 0; tries < 50 && stops.size() < 6; tries++) {
                int last = stops.get(stops.size() - 1);
                int next = last + List.of(1, -1, side, -side).get(random.nextInt(4));
                if (next >= 0
                        && next < side * side
                        && Math.abs(next % side - last % side) <= 1
                        && !stops.contains(next)) {
                    stops.add(next);
                }
            }
            if (stops.size() == 6) {
                List.of(4, 3, 2, 1, 0).forEach(back -> stops.add(stops.get(back)));
                plantLine(stops, leaves);
            }
        }
        return leaves;
    }

    private void plantLine(List<Integer> stops, Map<String, Long> leaves) {
        int frequency = List.of(1, 1, 2, 2, 4).get(random.nextInt(5));
        long interval = period * MINUTE / frequency;
        long start = minutes(60);
        long clock = start;
        List<String> ids = new ArrayList<>();
        for (int leg = 1; leg < stops.size(); leg++) {
            boolean terminus = leg % 5 == 0;
            int link = stops.get(leg - 1) * stops.get(leg);
            long time = (4 + link % 7) * MINUTE + minutes(2);
            long dwell = terminus ? 4 * MINUTE : 30_000;
            ids.add("L" + lines.size() + "." + leg);
            leaves.put(ids.get(leg - 1), clock);
            clock += time + dwell + (terminus ? minutes(6) : random.nextInt(15) == 0 ? minutes(3) : 0);
            int vehicles =
                    leg == 10 ? (int) Fraction.of(clock - start, interval).ceil() : 0;
            routes.add(Route.of(ids.get(leg - 1), "S" + stops.get(leg - 1), "S" + stops.get(leg), time, vehicles)
                    .withStop(Stop.USUAL.withDwell(dwell).withTerminus(terminus)));
        }
        lines.add(
                new Line("L" + lines.size(), "Line " + lines.size(), null, ids).withFrequency(Fraction.of(frequency)));
    }

    private boolean plantRequirement(Timetable hidden) {
        Network bare = hidden.network();
        int at = random.nextInt(routes.size());
        Route route = routes.get(at);
        int kind = random.nextInt(20);
        if (kind == 0) {
            routes.set(at, route.withPin(Pin.atClock(hidden.clock(at, 0).floor(), hidden.interval(at))));
            return route.pin() == null;
        }
        if (kind < 6) {
            List<String> shared = TrackEdits.onSameLinks(bare, List.of(route.id()));
            Optional<SharedTrack> tightest = Stream.of(true, false)
                    .flatMap(single -> LongStream.of(3, 2)
                            .mapToObj(
                                    headway -> new SharedTrack("T" + tracks.size(), shared, headway * MINUTE, single)))
                    .filter(track -> (track.single() || shared.size() > 2)
                            && tracks.stream().noneMatch(other -> other.routes().equals(shared)))
                    .filter(track -> Analysis.of(
                                    bare.toBuilder().tracks(List.of(track)).build())
                            .realistic()
                            .isPresent())
                    .findFirst();
            tightest.ifPresent(tracks::add);
            return tightest.isPresent();
        }
        int[] onward = bare.leaving(bare.destination(at))
                .filter(to -> bare.lineIndexOf(to) != bare.lineIndexOf(at)
                        && hidden.shortestWait(at, to, 2 * MINUTE).floor() <= 7 * MINUTE)
                .toArray();
        if (onward.length == 0) {
            return false;
        }
        int to = onward[random.nextInt(onward.length)];
        connections.add(Connection.of(route.id(), routes.get(to).id())
                .withMaxWait(hidden.shortestWait(at, to, 2 * MINUTE).floor() + minutes(3)));
        return true;
    }
}
