package org.eigenrail.analysis.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.timetable.Standing;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.EventGraph;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;

/** When every run leaves, for showing vehicles on the move: by the timetable, with delays, or running free. */
public final class Motion {
    private static final int MOST_FREE_DEPARTURES = 2_000_000;

    /** Gives the clock time of a route's departure in a round. */
    @FunctionalInterface
    private interface Departures {
        double at(int route, long round);
    }

    /** A vehicle on a route: under way for a share of it, or at 1 waiting at its end. */
    public record Vehicle(int route, double share, boolean late) {}

    private final Timetable timetable;
    private final Network network;
    private final Standing standing;
    private final Departures departures;
    private final boolean free;
    private final long lastRound;
    private final long overtaking;

    private Motion(Timetable timetable, Departures departures, boolean free, long lastRound, long overtaking) {
        this.timetable = timetable;
        this.network = timetable.network();
        this.standing = new Standing(timetable);
        this.departures = departures;
        this.free = free;
        this.lastRound = lastRound;
        this.overtaking = overtaking;
    }

    /** By the timetable, and late where a propagation says so. */
    public static Motion scheduled(Timetable timetable, List<LateDeparture> late) {
        Map<List<Long>, Double> delays = late.stream()
                .collect(Collectors.toMap(
                        own -> List.of((long) own.route(), own.round()),
                        own -> own.delay().toDouble()));
        long worst = late.stream()
                .map(LateDeparture::delay)
                .reduce(Fraction.ZERO, Fraction::max)
                .dividedBy(timetable.period())
                .ceil();
        return new Motion(
                timetable,
                (route, round) -> timetable.clock(route, round).toDouble()
                        + (delays.isEmpty() ? 0 : delays.getOrDefault(List.of((long) route, round), 0.0)),
                false,
                Long.MAX_VALUE / 4,
                Math.min(200, worst));
    }

    /** All vehicles leave their routes' origins at the start of service, and from then on as soon as they may. */
    public static Motion free(Timetable timetable) {
        Network network = timetable.network();
        EventGraph graph = timetable.slacks().graph();
        Recurrence machine = new Recurrence(network, graph, graph.roundOrder(), graph::weight, 0);
        int rounds = (int) Math.max(4, Math.min(2000, MOST_FREE_DEPARTURES / machine.cost()));
        long[][] times = new long[graph.events()][rounds];
        long[] state = machine.start();
        long[] round = machine.round();
        for (int k = 0; k < rounds; k++) {
            Cancellation.check();
            machine.step(state, round, i -> 0);
            for (int i = 0; i < machine.size(); i++) {
                times[machine.event(i)][k] = round[2 * i];
            }
        }
        long start = network.service().start();
        return new Motion(
                timetable,
                (route, k) -> k >= rounds ? Double.MAX_VALUE : (double) start + (k < 0 ? 0 : times[route][(int) k]),
                true,
                rounds - 1L,
                0);
    }

    public Timetable timetable() {
        return timetable;
    }

    /** The end of service, or of the rounds that were worked out if that comes first. */
    public double end() {
        double known = IntStream.range(0, free ? network.routes().size() : 0)
                .mapToDouble(route -> departures.at(route, lastRound))
                .max()
                .orElse(Double.MAX_VALUE);
        return Math.max(
                network.service().start() + 1000.0,
                Math.min((double) network.service().end(), known));
    }

    /** The first round of a route that is not due to have left by a clock time. */
    private long nextRound(int route, double clock) {
        if (!free) {
            return (long) Math.floor((clock - timetable.clock(route, 0).toDouble())
                            / timetable.period().toDouble())
                    + 1;
        }
        long low = 0;
        for (long high = lastRound + 1; low < high; ) {
            long middle = (low + high) / 2;
            if (departures.at(route, middle) <= clock) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** How many rounds have left, counted so that only differences mean anything. */
    private long fired(int route, double clock) {
        long next = nextRound(route, clock);
        return next
                - LongStream.range(next - overtaking, next)
                        .filter(round -> departures.at(route, round) > clock)
                        .count();
    }

    /** The tokens in the place between two routes' departures. */
    public long tokens(int from, int to, long lag, double clock) {
        return Math.max(0, lag + fired(from, clock) - fired(to, clock));
    }

    /** The route that a route's vehicles run next, or -1. */
    public int onward(int route) {
        return standing.onward(route);
    }

    /** The vehicles on a route at a clock time, at most so many, the newest first. */
    public List<Vehicle> vehicles(int route, double clock, int most) {
        Route own = network.routes().get(route);
        int next = onward(route);
        List<Vehicle> vehicles = new ArrayList<>();
        long newest = nextRound(route, clock) - 1;
        for (long round = newest; round > newest - most - overtaking && (!free || round >= -own.vehicles()); round--) {
            double leaves = departures.at(route, round);
            double gone = next < 0 ? leaves + own.time() : departures.at(next, round + own.vehicles());
            if (leaves <= clock && clock < gone) {
                double share = Math.min(1, (clock - leaves) / Math.max(1, own.time()));
                // One that waits is late once it should have gone on.
                boolean held = !free
                        && next >= 0
                        && clock > timetable.clock(next, round + own.vehicles()).toDouble();
                vehicles.add(new Vehicle(
                        route,
                        share,
                        held || (!free && leaves > timetable.clock(route, round).toDouble())));
            }
        }
        return vehicles;
    }
}
