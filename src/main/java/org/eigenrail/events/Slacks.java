package org.eigenrail.events;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;

/** An offset for every event, and the slack that this leaves on every arc. */
public final class Slacks {
    private final EventGraph graph;
    private final Fraction[] offsets;
    private final Fraction[] slacks;

    Slacks(EventGraph graph, Fraction[] offsets, IntFunction<Fraction> length) {
        this.graph = graph;
        this.offsets = offsets;
        slacks = new Fraction[graph.arcs()];
        Arrays.setAll(
                slacks,
                arc -> offsets[graph.head(arc)].minus(offsets[graph.tail(arc)]).minus(length.apply(arc)));
        Cancellation.check();
    }

    /** The slacks of a timetable. Each hub is put at the moment when its last arrival is ready. */
    public static Slacks of(EventGraph graph, Fraction period, IntFunction<Fraction> routeOffset) {
        Fraction[] offsets = new Fraction[graph.events()];
        for (int event = 0; event < offsets.length; event++) {
            offsets[event] = graph.isHub(event)
                    ? graph.incoming().stream(event)
                            .mapToObj(arc -> offsets[graph.tail(arc)].plus(graph.length(arc, period)))
                            .reduce(Fraction::max)
                            .orElseThrow()
                    : routeOffset.apply(event);
        }
        return new Slacks(graph, offsets, arc -> graph.length(arc, period));
    }

    /** The slacks that the offsets of all events, hubs included, leave on arcs of these lengths. */
    @API(status = INTERNAL)
    public static Slacks ofLengths(EventGraph graph, IntFunction<Fraction> offset, IntFunction<Fraction> length) {
        return new Slacks(
                graph, IntStream.range(0, graph.events()).mapToObj(offset).toArray(Fraction[]::new), length);
    }

    public EventGraph graph() {
        return graph;
    }

    public Fraction offset(int event) {
        return offsets[event];
    }

    public Fraction slack(int arc) {
        return slacks[arc];
    }

    /** The circuits with no slack at all, on which a delay stays for ever. */
    public CircuitSet saturated() {
        return new CircuitSet(graph, arc -> slacks[arc].signum() == 0);
    }

    /** Tells of every route-to-route arc that leaves a route, with hubs passed through. */
    public void forEachWait(int route, WaitVisitor visitor) {
        for (int arc = graph.firstOut(route); arc < graph.firstOut(route + 1); arc++) {
            int head = graph.head(arc);
            if (!graph.isHub(head)) {
                visitor.visit(arc, head, slacks[arc]);
                continue;
            }
            for (int onward = graph.firstOut(head); onward < graph.firstOut(head + 1); onward++) {
                visitor.visit(arc, graph.head(onward), slacks[arc].plus(slacks[onward]));
            }
        }
    }

    /** Hears of one wait. */
    @FunctionalInterface
    public interface WaitVisitor {
        /** The route {@code waiting} waits by this arc, which gives the kind and the lag. */
        void visit(int arc, int waiting, Fraction slack);
    }
}
