package org.eigenrail.analysis.timetable;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.events.Components;
import org.eigenrail.events.EventGraph;
import org.eigenrail.events.Slacks;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;

/** A period and an offset per route. All times are milliseconds; clock times count from midnight. */
public final class Timetable {
    /** The two ways to list departures. */
    public enum View {
        /** Every route runs from the start of service to its end, as a passenger expects. */
        SERVICE_DAY,
        /** Vehicles start from the origins of their routes, as in the papers. */
        ROUNDS
    }

    private final Network network;
    private final Fraction period;
    private final Slacks slacks;
    private final List<Conflict> conflicts;
    private final Fraction roundsShift;

    private Timetable(Network network, EventGraph graph, Fraction period, List<Fraction> offsets) {
        this.network = network;
        this.period = period;
        slacks = Slacks.of(graph, period, offsets::get);
        conflicts = Conflict.in(slacks);
        roundsShift = IntStream.range(0, graph.routes())
                .mapToObj(route ->
                        period.times(network.routes().get(route).vehicles()).minus(offsets.get(route)))
                .reduce(Fraction.ZERO, Fraction::max)
                .ceilTo(period);
    }

    /** The period must be no shorter than the eigenvalue. */
    public static Timetable of(Network network, EventGraph graph, Components groups, Fraction period) {
        Timetable computed = new Timetable(network, graph, period, EvenOffsets.of(network, graph, groups, period));
        return network.service().planned().isEmpty()
                ? computed
                : new Timetable(network, graph, period, PlannedOffsets.of(network, groups, period, computed.slacks));
    }

    public Network network() {
        return network;
    }

    public Fraction period() {
        return period;
    }

    public boolean isPlanned() {
        return !network.service().planned().isEmpty();
    }

    public Slacks slacks() {
        return slacks;
    }

    /** The constraints that a planned timetable breaks; a realistic one has none. */
    public List<Conflict> conflicts() {
        return conflicts;
    }

    /** When round 0 leaves, counted from the start of service. */
    public Fraction offset(int route) {
        return slacks.offset(route);
    }

    /** The first departure of the Rounds view, counted from the start of service. */
    public Fraction first(int route) {
        return offset(route)
                .minus(period.times(network.routes().get(route).vehicles()))
                .plus(roundsShift);
    }

    /** The clock time of a route's departure number n in a view, counted from 0. */
    public Fraction departure(View view, int route, long n) {
        Fraction first = view == View.ROUNDS ? first(route) : offset(route).mod(period);
        return first.plus(period.times(n)).plus(network.service().start());
    }

    /** The clock time of a route's departure in a round. */
    public Fraction clock(int route, long round) {
        return offset(route).plus(period.times(round)).plus(network.service().start());
    }

    /** The first round in which a route leaves at or after a clock time. */
    public long roundAt(int route, Fraction clock) {
        return clock.minus(clock(route, 0)).dividedBy(period).ceil();
    }

    /** How many departures of a route a view has before the end of service. */
    public long departures(View view, int route) {
        return Math.max(
                0,
                Fraction.of(network.service().end())
                        .minus(departure(view, route, 0))
                        .dividedBy(period)
                        .ceil());
    }

    /** Whether every departure falls on a multiple of this unit. */
    public boolean isWhole(Unit unit) {
        return unit.count(period).isWhole()
                && network.service().start() % unit.millis() == 0
                && IntStream.range(0, network.routes().size())
                        .allMatch(route -> unit.count(offset(route)).isWhole());
    }

    /** What a reader of the printed times must be told. */
    public Optional<String> roundingNote() {
        return isWhole(Unit.SECONDS)
                ? Optional.empty()
                : Optional.of("The exact times fall between seconds, and are rounded down to the second here.");
    }
}
