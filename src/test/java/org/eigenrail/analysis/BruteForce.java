package org.eigenrail.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.events.ArcKind;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Headway;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;

/** The model read word for word: route-to-route arcs with no hubs, and every elementary circuit listed. */
public final class BruteForce {
    public record Arc(int from, int to, long weight, int lag, ArcKind kind) {
        public Fraction slack(IntFunction<Fraction> offset, Fraction period) {
            return offset.apply(to).minus(offset.apply(from)).plus(-weight).plus(period.times(lag));
        }
    }

    private BruteForce() {}

    public static List<Arc> arcs(Network network) {
        List<Arc> arcs = new ArrayList<>();
        List<Route> routes = network.routes();
        for (int q = 0; q < routes.size(); q++) {
            Route in = routes.get(q);
            Station station = network.station(in.to());
            for (int u = 0; u < routes.size(); u++) {
                Route out = routes.get(u);
                boolean meet = in.to().equals(out.from());
                boolean all = meet && station.waits() == Waits.ALL;
                boolean sameVehicle = meet
                        && network.lines().stream()
                                .map(Line::routes)
                                .anyMatch(ids -> ids.contains(in.id())
                                        && ids.get((ids.indexOf(in.id()) + 1) % ids.size())
                                                .equals(out.id()));
                if (all || sameVehicle) {
                    arcs.add(new Arc(q, u, in.time() + station.dwell(), in.vehicles(), ArcKind.VEHICLE));
                }
                if (all) {
                    arcs.add(new Arc(q, u, in.time() + station.changeover(), in.vehicles(), ArcKind.CHANGEOVER));
                }
            }
        }
        for (Connection c : network.connections()) {
            Route in = network.route(c.from());
            long gap = c.changeover() != null
                    ? c.changeover()
                    : network.station(in.to()).changeover();
            arcs.add(new Arc(
                    network.routeIndex(c.from()),
                    network.routeIndex(c.to()),
                    in.time() + gap,
                    in.vehicles() + c.shift(),
                    ArcKind.CHANGEOVER));
        }
        for (Headway h : network.headways()) {
            arcs.add(new Arc(
                    network.routeIndex(h.from()), network.routeIndex(h.to()), h.time(), h.shift(), ArcKind.HEADWAY));
        }
        return arcs;
    }

    /** What matters of a circuit; circuits that agree in all of it count once. */
    public record Sums(int routeMask, long weight, long lag, int travels, int changeovers) {
        Sums plus(Arc arc) {
            return new Sums(
                    routeMask | 1 << arc.from(),
                    weight + arc.weight(),
                    lag + arc.lag(),
                    travels + (arc.kind() == ArcKind.HEADWAY ? 0 : 1),
                    changeovers + (arc.kind() == ArcKind.CHANGEOVER ? 1 : 0));
        }

        public boolean has(int route) {
            return (routeMask >> route & 1) == 1;
        }

        public Fraction ratio() {
            return Fraction.of(weight, lag);
        }

        public Fraction spare(Fraction period) {
            return period.times(lag).plus(-weight);
        }
    }

    public static Set<Sums> circuits(Network network) {
        Set<Sums> circuits = new HashSet<>();
        List<Arc> arcs = arcs(network);
        for (int start = 0; start < network.routes().size(); start++) {
            extend(arcs, start, start, new Sums(0, 0, 0, 0, 0), new HashSet<>(), circuits);
        }
        return circuits;
    }

    private static void extend(
            List<Arc> arcs, int start, int at, Sums path, Set<List<Object>> seen, Set<Sums> circuits) {
        if (!seen.add(List.of(at, path))) {
            return;
        }
        for (Arc arc : arcs) {
            if (arc.from() == at && arc.to() == start) {
                circuits.add(path.plus(arc));
            } else if (arc.from() == at && arc.to() > start && arc.to() != at && !path.has(arc.to())) {
                extend(arcs, start, arc.to(), path.plus(arc), seen, circuits);
            }
        }
    }

    /** The longest paths from one route, by plain Bellman-Ford; null where there is no path. */
    public static Fraction[] longestPaths(Network network, int source, Function<Arc, Fraction> length) {
        Fraction[] longest = new Fraction[network.routes().size()];
        longest[source] = Fraction.ZERO;
        for (int pass = 0; pass < longest.length; pass++) {
            for (Arc arc : arcs(network)) {
                if (longest[arc.from()] != null) {
                    Fraction reached = longest[arc.from()].plus(length.apply(arc));
                    longest[arc.to()] = longest[arc.to()] == null ? reached : reached.max(longest[arc.to()]);
                }
            }
        }
        return longest;
    }
}
