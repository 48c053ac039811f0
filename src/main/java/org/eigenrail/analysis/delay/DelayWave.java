package org.eigenrail.analysis.delay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.period.RouteCircuit;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.ArcKind;
import org.eigenrail.events.CircuitSet;
import org.eigenrail.events.EventGraph;
import org.eigenrail.events.SlackPaths;
import org.eigenrail.events.Slacks;
import org.eigenrail.network.Network;
import org.jspecify.annotations.Nullable;

/** Carries delays along the arcs, in the order of the rounds, touching only what is late. */
final class DelayWave {
    /** A delay that never settles is followed at least this many rounds, so that charts show its pattern. */
    private static final int ENDLESS_ROUNDS = 12;

    private record Moment(long round, int rank) implements Comparable<Moment> {
        @Override
        public int compareTo(Moment other) {
            return round != other.round ? Long.compare(round, other.round) : Integer.compare(rank, other.rank);
        }
    }

    private final Timetable timetable;
    private final Network network;
    private final Slacks slacks;
    private final EventGraph graph;
    private final boolean keepOrder;
    private final int[] rank;

    /** The worst delay pushed onto each event that is still to come; a hub's keeps the cause that it passes on. */
    private final TreeMap<Moment, LateDeparture> pending = new TreeMap<>();

    DelayWave(Timetable timetable, boolean keepOrder) {
        this.timetable = timetable;
        this.keepOrder = keepOrder;
        network = timetable.network();
        slacks = timetable.slacks();
        graph = slacks.graph();
        int[] order = graph.roundOrder();
        rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
    }

    Propagation follow(List<Primary> primaries, long mostCounted) {
        BitSet lateStations = new BitSet();
        Propagation.Endless endless = reach(primaries, lateStations);
        long horizon = endless == null ? Long.MAX_VALUE : horizon(primaries);
        long most = endless == null ? mostCounted : Math.min(mostCounted, Propagation.MOST_LISTED);
        primaries.forEach(primary -> push(primary.route(), primary.round(), primary.size(), null));
        List<LateDeparture> listed = new ArrayList<>();
        long count = 0;
        long lastRound = 0;
        Fraction total = Fraction.ZERO;
        Fraction lastLate = Fraction.ZERO;
        while (!pending.isEmpty() && pending.firstKey().round() <= horizon && count < most) {
            LateDeparture late = pending.pollFirstEntry().getValue();
            passOn(late);
            if (!graph.isHub(late.route())) {
                if (count++ % 1024 == 0) {
                    Cancellation.check();
                }
                if (listed.size() < Propagation.MOST_LISTED) {
                    listed.add(late);
                }
                total = total.plus(late.delay());
                lastRound = late.round();
                lastLate = lastLate.max(late.actual(timetable));
            }
        }
        Propagation.Ending ending =
                endless != null ? endless : pending.isEmpty() ? new Propagation.Settled() : new Propagation.CutShort();
        return new Propagation(
                timetable,
                ending,
                List.copyOf(listed),
                count,
                total,
                lateStations.stream().mapToObj(network.stations()::get).toList(),
                lastRound,
                lastLate);
    }

    /** The end of service, or some rounds after the last primary delay if that is later. */
    private long horizon(List<Primary> primaries) {
        Fraction end = Fraction.of(network.service().end());
        return primaries.stream()
                .mapToLong(
                        primary -> Math.max(primary.round() + ENDLESS_ROUNDS, timetable.roundAt(primary.route(), end)))
                .max()
                .orElse(0);
    }

    /** Finds the stations that are ever late, and the circuit without slack that gets the most delay, if any gets some. */
    private Propagation.@Nullable Endless reach(List<Primary> primaries, BitSet lateStations) {
        CircuitSet saturated = slacks.saturated();
        SlackPaths paths = new SlackPaths(slacks);
        primaries.forEach(primary -> paths.start(primary.route(), primary.size().negate()));
        Propagation.Endless endless = null;
        for (SlackPaths.Reached at = paths.next(); at != null && at.slack().signum() < 0; at = paths.next()) {
            paths.leave(at.event(), at.slack());
            if (!graph.isHub(at.event())) {
                lateStations.set(network.origin(at.event()));
                if (endless == null && saturated.contains(at.event())) {
                    endless = new Propagation.Endless(
                            RouteCircuit.of(network, graph, saturated.through(at.event())),
                            at.slack().negate());
                }
            }
        }
        return endless;
    }

    private void passOn(LateDeparture late) {
        int event = late.route();
        for (int arc = graph.firstOut(event); arc < graph.firstOut(event + 1); arc++) {
            LateDeparture.Cause cause =
                    graph.isHub(event) ? late.cause() : new LateDeparture.Cause(event, late.round(), graph.kind(arc));
            push(graph.head(arc), late.round() + graph.lag(arc), late.delay().minus(slacks.slack(arc)), cause);
        }
        if (keepOrder && !graph.isHub(event)) {
            push(
                    event,
                    late.round() + 1,
                    late.delay().minus(timetable.period()),
                    new LateDeparture.Cause(event, late.round(), ArcKind.HEADWAY));
        }
    }

    private void push(int event, long round, Fraction delay, LateDeparture.@Nullable Cause cause) {
        if (delay.signum() > 0) {
            pending.merge(
                    new Moment(round, rank[event]),
                    new LateDeparture(event, round, delay, cause),
                    (old, other) -> other.delay().exceeds(old.delay()) ? other : old);
        }
    }
}
