package org.eigenrail.ui.state;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.delay.Primary;
import org.eigenrail.analysis.delay.Propagation;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.jspecify.annotations.Nullable;

/** The primary delays that the user is trying out. They are not part of the network, and are not saved or undone. */
public final class Scenario {
    /**
     * A delay of one route's departure, or of all of a station's.
     *
     * @param clock it hits the first round that leaves at or after this time
     */
    public record Delay(boolean atStation, String id, Fraction clock, long size) {
        public Delay withSize(long value) {
            return new Delay(atStation, id, clock, value);
        }

        public Delay withClock(Fraction value) {
            return new Delay(atStation, id, value, size);
        }

        public String place(Network network) {
            return atStation ? network.station(id).name() : network.label(id);
        }

        public List<Primary> primaries(Timetable timetable) {
            Network network = timetable.network();
            List<Integer> routes = atStation
                    ? network.leaving(network.stationIndex(id)).boxed().toList()
                    : List.of(network.routeIndex(id));
            long round = routes.stream()
                    .mapToLong(route -> timetable.roundAt(route, clock))
                    .max()
                    .orElse(0);
            return routes.stream()
                    .map(route -> new Primary(route, round, Fraction.of(size)))
                    .toList();
        }

        /** When the first of the delayed departures should leave. */
        public Fraction planned(Timetable timetable) {
            return primaries(timetable).stream()
                    .map(primary -> timetable.clock(primary.route(), primary.round()))
                    .reduce(Fraction::min)
                    .orElse(clock);
        }
    }

    /** A live view has no use for a longer count, and must not keep the user waiting for one. */
    private static final long MOST_COUNTED = 300_000;

    public final Signal changed = new Signal();

    /** A delay has been added, and should be shown. */
    public final Signal added = new Signal();

    private final Workspace workspace;
    private final List<Delay> delays = new ArrayList<>();
    private boolean keepOrder;

    public Scenario(Workspace workspace) {
        this.workspace = workspace;
        workspace.opened.listen(this::clear);
        workspace.edited.listen(() -> {
            if (delays.removeIf(delay -> delay.atStation()
                    ? !workspace.network().hasStation(delay.id())
                    : !workspace.network().hasRoute(delay.id()))) {
                changed.fire();
            }
        });
    }

    public List<Delay> delays() {
        return List.copyOf(delays);
    }

    /** Adds a delay of ten minutes, or of half a period where that is more, since less would often go nowhere. */
    public void add(boolean atStation, String id, @Nullable Fraction clock) {
        Network network = workspace.network();
        long period = workspace
                .analysis()
                .flatMap(Analysis::period)
                .map(Fraction::ceil)
                .orElse(0L);
        long usual = network.unit() == Unit.SECONDS ? period : Math.max(10 * Unit.MINUTES.millis(), period / 2);
        Delay delay = new Delay(
                atStation,
                id,
                requireNonNullElse(clock, Fraction.of(network.service().start())),
                Fraction.of(Math.max(1, usual))
                        .ceilTo(Fraction.of(network.unit().millis()))
                        .floor());
        if (delays.stream().noneMatch(other -> other.withSize(delay.size()).equals(delay))) {
            delays.add(delay);
            changed.fire();
        }
        added.fire();
    }

    public void change(int index, UnaryOperator<Delay> change) {
        if (index < delays.size()) {
            delays.set(index, change.apply(delays.get(index)));
            changed.fire();
        }
    }

    public void remove(int index) {
        delays.remove(index);
        changed.fire();
    }

    public void clear() {
        delays.clear();
        changed.fire();
    }

    public void keepOrder(boolean value) {
        keepOrder = value;
        changed.fire();
    }

    /** The task that follows the present delays through a realistic timetable; it may run on any thread. */
    public Supplier<Propagation> propagation(Timetable timetable) {
        List<Primary> primaries = delays.stream()
                .flatMap(delay -> delay.primaries(timetable).stream())
                .toList();
        boolean ordered = keepOrder;
        return () -> Propagation.of(timetable, primaries, ordered, MOST_COUNTED);
    }
}
