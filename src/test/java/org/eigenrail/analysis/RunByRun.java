package org.eigenrail.analysis;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.Networks;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.network.edits.LineFleet;
import org.eigenrail.network.timing.Buffer;
import org.eigenrail.network.timing.Pin;
import org.eigenrail.network.timing.SharedTrack;
import org.eigenrail.network.timing.Stop;

/**
 * A network of version 2 read word for word, on single runs in whole minutes. It shares no code with the search or the
 * unrolled graph. Termini must be marked.
 */
public final class RunByRun {
    /** Run m of {@code from} is awaited by the run n of {@code to} for which {@code n p_to - m p_from = lag}. */
    public record Wait(int from, int to, int weight, int lag, boolean travels, boolean connection) {}

    /** One run waits for another. */
    public record Link(int from, int fromRun, int to, int toRun, int weight, boolean connection) {}

    /** One run's use of a track, from its first route's departure to its last route's arrival. */
    private record Use(int first, int firstRun, int last, int lastRun, int enters, int leaves) {}

    /** All intervals of the test networks divide this. */
    public static final int CYCLE = 24;

    private static final double MOST_TRIED = 400_000;

    public final Network network;
    public final List<Wait> waits = new ArrayList<>();
    public final int[] interval;
    private final int size;
    private final int[] time;
    private final int[] next;
    private final int[] buffer;

    public RunByRun(Network network) {
        this.network = network;
        size = network.routes().size();
        interval = new int[size];
        next = new int[size];
        time = network.routes().stream()
                .mapToInt(route -> minutes(route.time()))
                .toArray();
        Buffer asked = requireNonNullElse(network.service().buffer(), Buffer.zero());
        buffer = network.routes().stream()
                .mapToInt(route ->
                        (int) asked.on(route.time()).dividedBy(Networks.MINUTE).ceil())
                .toArray();
        for (Line line : network.lines()) {
            for (int i = 0; i < line.routes().size(); i++) {
                int route = network.routeIndex(line.routes().get(i));
                Route following =
                        network.route(line.routes().get((i + 1) % line.routes().size()));
                interval[route] = minutes(
                        network.service().period().dividedBy(line.frequency()).floor());
                next[route] = following.from().equals(route(route).to()) ? network.routeIndex(following.id()) : -1;
            }
        }
        listWaits();
    }

    public static int minutes(long millis) {
        return Math.toIntExact(millis / Networks.MINUTE);
    }

    private Route route(int index) {
        return network.routes().get(index);
    }

    private int step(int one, int other) {
        return BigInteger.valueOf(interval[one])
                .gcd(BigInteger.valueOf(interval[other]))
                .intValue();
    }

    private int changeover(Connection connection) {
        return minutes(
                connection.changeover() != null
                        ? connection.changeover()
                        : network.station(network.route(connection.from()).to()).changeover());
    }

    private void listWaits() {
        for (int q = 0; q < size; q++) {
            Station station = network.station(route(q).to());
            int dwell = route(q).stop().nonstop()
                    ? 0
                    : minutes(requireNonNullElse(route(q).stop().dwell(), station.dwell()));
            for (int u = 0; u < size; u++) {
                boolean all = station.waits() == Waits.ALL && route(u).from().equals(station.id());
                if (all || next[q] == u) {
                    waits.add(new Wait(q, u, time[q] + dwell, route(q).vehicles() * interval[q], true, false));
                }
                if (all) {
                    waits.add(new Wait(
                            q,
                            u,
                            time[q] + minutes(station.changeover()),
                            route(q).vehicles() * interval[q],
                            true,
                            true));
                }
            }
        }
        for (Connection connection : network.connections()) {
            int q = network.routeIndex(connection.from());
            int u = network.routeIndex(connection.to());
            if (connection.maxWait() == null) {
                waits.add(new Wait(
                        q,
                        u,
                        time[q] + changeover(connection),
                        route(q).vehicles() * interval[q] + connection.shift() * step(q, u),
                        true,
                        true));
            }
        }
        for (Headway headway : network.headways()) {
            int q = network.routeIndex(headway.from());
            int u = network.routeIndex(headway.to());
            waits.add(new Wait(q, u, minutes(headway.time()), headway.shift() * step(q, u), false, false));
        }
    }

    /** A timetable's offsets in minutes. */
    public static int[] offsets(Timetable timetable) {
        return IntStream.range(0, timetable.network().routes().size())
                .map(route -> timetable
                        .offset(route)
                        .dividedBy(Networks.MINUTE)
                        .numerator()
                        .intValueExact())
                .toArray();
    }

    public int leaves(int[] offsets, int route, int run) {
        return offsets[route] + run * interval[route];
    }

    /** The runs of a route that leave from one minute up to another. */
    public IntStream runs(int[] offsets, int route, int from, int until) {
        return IntStream.range(
                -Math.floorDiv(offsets[route] - from, interval[route]),
                -Math.floorDiv(offsets[route] - until, interval[route]));
    }

    private int stand(int[] offsets, int route) {
        return leaves(offsets, next[route], route(route).vehicles()) - offsets[route] - time[route];
    }

    /** The standing at stops that are not termini. */
    public int standing(int[] offsets) {
        return IntStream.range(0, size)
                .filter(route -> next[route] >= 0 && !route(route).stop().terminus())
                .map(route -> stand(offsets, route))
                .sum();
    }

    public boolean meetsAll(int[] offsets) {
        return meetsAmong(offsets, size);
    }

    /** Whether all holds that concerns only the first so many routes. Tracks are checked once all are known. */
    private boolean meetsAmong(int[] offsets, int known) {
        for (Wait wait : waits) {
            if (wait.from < known
                    && wait.to < known
                    && offsets[wait.to] + wait.lag - offsets[wait.from] - wait.weight
                            < (wait.travels ? buffer[wait.from] : 0)) {
                return false;
            }
        }
        for (int route = 0; route < known; route++) {
            Stop stop = route(route).stop();
            Long longest = stop.maxDwell() == null && stop.nonstop() ? Long.valueOf(0) : stop.maxDwell();
            if ((longest != null
                            && next[route] >= 0
                            && next[route] < known
                            && stand(offsets, route) > minutes(longest) + buffer[route])
                    || !keepsPin(offsets, route)) {
                return false;
            }
        }
        return network.connections().stream()
                        .filter(connection -> connection.maxWait() != null
                                && network.routeIndex(connection.from()) < known
                                && network.routeIndex(connection.to()) < known)
                        .allMatch(connection -> meetings(offsets, connection, 0, CYCLE)
                                .findAny()
                                .isPresent())
                && (known < size
                        || network.tracks().stream()
                                .allMatch(track -> onTrack(offsets, track, 0, 3 * CYCLE).stream()
                                        .allMatch(link -> leaves(offsets, link.to, link.toRun)
                                                        - leaves(offsets, link.from, link.fromRun)
                                                >= link.weight + (track.single() ? buffer[link.from] : 0))));
    }

    private boolean keepsPin(int[] offsets, int route) {
        Pin pin = route(route).pin();
        if (pin == null) {
            return true;
        }
        int from = minutes(pin.from() - network.service().start());
        int to = minutes(pin.to() - network.service().start());
        return runs(offsets, route, from, (to < from ? to + interval[route] : to) + 1)
                .findAny()
                .isPresent();
    }

    /** The pairs of runs that meet a timed connection. */
    private Stream<Link> meetings(int[] offsets, Connection connection, int from, int until) {
        int q = network.routeIndex(connection.from());
        int u = network.routeIndex(connection.to());
        return runs(offsets, q, from, until).boxed().flatMap(m -> {
            int arrives = leaves(offsets, q, m) + time[q];
            return runs(
                            offsets,
                            u,
                            arrives + changeover(connection) + buffer[q],
                            arrives + minutes(connection.maxWait()) + 1)
                    .mapToObj(n -> new Link(q, m, u, n, time[q] + changeover(connection), true));
        });
    }

    /** Each run on a track waits for the one before it. */
    private List<Link> onTrack(int[] offsets, SharedTrack track, int from, int until) {
        List<Integer> routesOfTrack =
                track.routes().stream().map(network::routeIndex).toList();
        IntPredicate goesOn = route -> track.single()
                && routesOfTrack.contains(next[route])
                && !route(route).stop().terminus()
                && !route(next[route]).to().equals(route(route).from());
        Map<String, List<Use>> queues = new HashMap<>();
        for (int first : routesOfTrack) {
            if (routesOfTrack.stream().noneMatch(before -> goesOn.test(before) && next[before] == first)) {
                runs(offsets, first, from, until).forEach(run -> {
                    int last = first;
                    int lastRun = run;
                    for (; goesOn.test(last); last = next[last]) {
                        lastRun += route(last).vehicles();
                    }
                    queues.computeIfAbsent(
                                    track.single()
                                            ? ""
                                            : route(first).from() + route(first).to(),
                                    key -> new ArrayList<>())
                            .add(new Use(
                                    first,
                                    run,
                                    last,
                                    lastRun,
                                    leaves(offsets, first, run),
                                    leaves(offsets, last, lastRun) + time[last]));
                });
            }
        }
        List<Link> links = new ArrayList<>();
        int headway = minutes(track.headway());
        for (List<Use> queue : queues.values()) {
            queue.sort(Comparator.comparingInt(Use::enters)
                    .thenComparingInt(Use::leaves)
                    .thenComparingInt(Use::first));
            for (int i = 1; i < queue.size(); i++) {
                Use ahead = queue.get(i - 1);
                Use behind = queue.get(i);
                int weight = headway
                        + (track.single() ? time[ahead.last] : Math.max(0, time[ahead.first] - time[behind.first]));
                links.add(new Link(ahead.last, ahead.lastRun, behind.first, behind.firstRun, weight, false));
            }
        }
        return links;
    }

    /** Every wait of one run for another from one minute up to another, with the order that the timetable fixes. */
    public List<Link> links(int[] offsets, int from, int until) {
        List<Link> links = new ArrayList<>();
        for (Wait wait : waits) {
            runs(offsets, wait.from, from, until)
                    .filter(m -> (m * interval[wait.from] + wait.lag) % interval[wait.to] == 0)
                    .forEach(m -> links.add(new Link(
                            wait.from,
                            m,
                            wait.to,
                            (m * interval[wait.from] + wait.lag) / interval[wait.to],
                            wait.weight,
                            wait.connection)));
        }
        ToIntFunction<Link> apart =
                link -> leaves(offsets, link.to, link.toRun) - leaves(offsets, link.from, link.fromRun);
        for (Connection connection : network.connections()) {
            if (connection.maxWait() != null && connection.holds()) {
                int shortest = meetings(offsets, connection, 0, CYCLE)
                        .mapToInt(apart)
                        .min()
                        .orElseThrow();
                meetings(offsets, connection, from, until)
                        .filter(link -> apart.applyAsInt(link) == shortest)
                        .forEach(links::add);
            }
        }
        network.tracks().forEach(track -> links.addAll(onTrack(offsets, track, from, until)));
        return links;
    }

    /** Whether a wait ties one line to the other, so that whole intervals between them matter. */
    public boolean linesAreTied() {
        return waits.stream().anyMatch(wait -> network.lineIndexOf(wait.from) != network.lineIndexOf(wait.to));
    }

    /** Whether there are few enough timetables to try them all in a moment. */
    public boolean isSmall() {
        double count = linesAreTied() ? 11.0 * CYCLE * CYCLE : 1.0 * interval[0] * interval[size - 1];
        for (int route = 1, stop = 0; route < size; route++) {
            stop = next[route - 1] == route ? stop + 1 : 0;
            count *= stop == 0 ? 1 : (double) longestStand(route) / stop;
        }
        return count < MOST_TRIED;
    }

    /** Tries every timetable, and gives the least value of those that meet all rules. */
    public OptionalInt least(ToIntFunction<int[]> value) {
        return least(new int[size], 0, value).min();
    }

    private IntStream least(int[] offsets, int route, ToIntFunction<int[]> value) {
        if (!meetsAmong(offsets, route) || (route > 0 && overstays(offsets, route - 1))) {
            return IntStream.empty();
        }
        if (route == size) {
            return IntStream.of(value.applyAsInt(offsets));
        }
        int from = 0;
        int until = route == 0 && linesAreTied() ? CYCLE : interval[route];
        if (route > 0 && next[route - 1] == route) {
            from = offsets[route - 1] + time[route - 1] - route(route - 1).vehicles() * interval[route];
            from += minutes(network.dwell(route - 1));
            until = from + longestStand(route);
        } else if (route > 0 && linesAreTied()) {
            from = -5 * CYCLE;
            until = 6 * CYCLE;
        }
        IntStream.Builder values = IntStream.builder();
        for (int offset = from; offset < until; offset++) {
            offsets[route] = offset;
            least(offsets, route + 1, value).min().ifPresent(values);
        }
        return values.build();
    }

    /** Whether the stands up to a route already use more than its line has to spare. */
    private boolean overstays(int[] offsets, int route) {
        int spent = 0;
        for (int before = route - 1; before >= 0 && next[before] == before + 1; before--) {
            spent += stand(offsets, before) - minutes(network.dwell(before));
        }
        return spent >= longestStand(route)
                && LineFleet.isClosed(network, network.lineOf(route).orElseThrow());
    }

    /** No stand on a closed line can exceed what its vehicles have beyond the running times. */
    private int longestStand(int route) {
        int[] routesOfLine = network.lineOf(route).orElseThrow().routes().stream()
                .mapToInt(network::routeIndex)
                .toArray();
        return Arrays.stream(routesOfLine).anyMatch(other -> next[other] < 0)
                ? CYCLE
                : 1
                        + Arrays.stream(routesOfLine)
                                .map(other -> route(other).vehicles() * interval[other]
                                        - time[other]
                                        - minutes(network.dwell(other)))
                                .sum();
    }
}
