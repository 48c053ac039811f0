package org.eigenrail;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.Samples;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;

/** Networks for tests. */
public final class Networks {
    public static final long MINUTE = 60_000;

    private Networks() {}

    public static Network sample(String file) {
        return new Samples.Sample(file, file).load();
    }

    /** Routes such as {@code "A>B 7 1"}, with minutes and vehicles; everyone waits. */
    public static Network of(String... routes) {
        Map<String, Station> stations = new LinkedHashMap<>();
        Map<String, Route> list = new LinkedHashMap<>();
        for (String route : routes) {
            String[] parts = route.split("[> ]", -1);
            stations.computeIfAbsent(parts[0], Station::of);
            stations.computeIfAbsent(parts[1], Station::of);
            String id = RouteEdits.freshId(parts[0], parts[1], list::containsKey);
            list.put(
                    id,
                    Route.of(
                            id,
                            parts[0],
                            parts[1],
                            Durations.parse(parts[2], Unit.MINUTES),
                            Integer.parseInt(parts[3])));
        }
        return new Network.Builder()
                .stations(List.copyOf(stations.values()))
                .routes(List.copyOf(list.values()))
                .build();
    }

    public static Fraction minutes(String text) {
        return Durations.offset(text, Unit.MINUTES);
    }

    public static Network withPeriod(Network network, String minutes) {
        return Edit.period(minutes(minutes)).apply(network);
    }

    public static Network planned(Network network, Map<String, Fraction> offsets) {
        return Edit.ofService("Plan", service -> service.withPlanned(offsets)).apply(network);
    }

    /** A small network with every kind of constraint, and with ties, zero times and empty routes made likely. */
    public static Network random(long seed) {
        Random random = new Random(seed);
        long step = List.of(MINUTE, MINUTE, 15_000L, 1000L, 7L).get(random.nextInt(5));
        int size = 1 + random.nextInt(4);
        List<Station> stations = new ArrayList<>();
        for (int s = 0; s < size; s++) {
            stations.add(Station.of("S" + s)
                    .withWaits(random.nextInt(3) == 0 ? Waits.LISTED : Waits.ALL)
                    .withDwell(random.nextInt(3) * step)
                    .withChangeover(random.nextInt(3) * step));
        }
        List<Route> routes = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (int count = 1 + random.nextInt(7); routes.size() < count; ) {
            int start = random.nextInt(size);
            int at = start;
            List<String> walk = new ArrayList<>();
            for (int left = Math.min(count - routes.size(), 1 + random.nextInt(3)); left > 0; left--) {
                int to = left == 1 && random.nextInt(4) > 0 ? start : random.nextInt(size);
                walk.add("r" + routes.size());
                routes.add(Route.of(
                        "r" + routes.size(),
                        "S" + at,
                        "S" + to,
                        random.nextInt(9) * step,
                        random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2)));
                at = to;
            }
            if (random.nextBoolean()) {
                lines.add(new Line("L" + lines.size(), "Line " + lines.size(), null, walk));
            }
        }
        List<Connection> connections = new ArrayList<>();
        List<Headway> headways = new ArrayList<>();
        for (int tries = random.nextInt(6); tries > 0; tries--) {
            Route from = routes.get(random.nextInt(routes.size()));
            Route to = routes.get(random.nextInt(routes.size()));
            if (from.to().equals(to.from()) && random.nextInt(4) > 0) {
                Long dwell = random.nextBoolean() ? null : random.nextInt(5) * step;
                connections.add(
                        new Connection(from.id(), to.id(), dwell, Math.max(-from.vehicles(), random.nextInt(4) - 1)));
            } else if (random.nextBoolean()) {
                headways.add(new Headway(
                        from.id(),
                        to.id(),
                        random.nextInt(6) * step,
                        Headway.defaultShift(from.id(), to.id()) + random.nextInt(2)));
            }
        }
        return new Network.Builder()
                .stations(stations)
                .routes(routes)
                .lines(lines)
                .connections(connections)
                .headways(headways)
                .build();
    }

    /** A square grid with two-way routes of 2 to 30 minutes in whole seconds, and from one to so many vehicles. */
    public static Network grid(int side, int mostVehicles, long seed) {
        Random random = new Random(seed);
        List<Station> stations = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        for (int s = 0; s < side * side; s++) {
            int row = s / side;
            stations.add(Station.of("S" + s).withPosition(new Position(160.0 * (s % side), 160.0 * row)));
            for (int other : new int[] {s % side > 0 ? s - 1 : -1, s - side}) {
                for (int way = 0; way < 2 && other >= 0; way++) {
                    String from = "S" + (way == 0 ? s : other);
                    String to = "S" + (way == 0 ? other : s);
                    routes.add(Route.of(
                            from + ">" + to,
                            from,
                            to,
                            1000L * (120 + random.nextInt(1681)),
                            1 + random.nextInt(mostVehicles)));
                }
            }
        }
        return new Network.Builder().stations(stations).routes(routes).build();
    }
}
