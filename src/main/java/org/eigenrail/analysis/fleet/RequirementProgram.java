package org.eigenrail.analysis.fleet;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.service.ServiceRule;
import org.eigenrail.analysis.service.ServiceRules;
import org.eigenrail.analysis.service.Spacing;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;

/** The waits and requirements as constraints of the fleet's integer program, with offsets on the timetable's grid. */
final class RequirementProgram {
    private final ServiceRules service;
    private final Network network;
    private final LinearModel model;
    private final int[] vehicles;
    private final int[] offsets;

    /** A millisecond and a tick, both as whole numbers. */
    private final long millisecond;

    private final long tick;

    /** No offset needs to be larger, in milliseconds. */
    private final long span;

    /** The lines that no wait ties to another. It makes no difference where on them their vehicles stand. */
    private final BitSet independentLines = new BitSet();

    RequirementProgram(ServiceRules service, LinearModel model, int[] vehicles, long mostVehicles) {
        this.service = service;
        this.model = model;
        this.vehicles = vehicles;
        network = service.network();
        millisecond = service.tick().denominator().longValueExact();
        tick = service.tick().numerator().longValueExact();
        independentLines.set(0, network.lines().size());
        Fraction lengths = Fraction.ZERO;

        for (ServiceRules.Limit limit : service.limits()) {
            Spacing spacing = limit.spacing();
            lengths = lengths.plus(Math.abs(spacing.weight()) + Math.abs(spacing.buffer()))
                    .plus(service.tick().times(Math.abs(spacing.lag())));
            ServiceRule.Kind kind = limit.rule().kind();
            if (kind.isWait() && kind != ServiceRule.Kind.RUNNING && kind != ServiceRule.Kind.LINE_FLEET) {
                IntStream.of(spacing.from(), spacing.to())
                        .filter(event -> event < vehicles.length && network.lineIndexOf(event) >= 0)
                        .forEach(route -> independentLines.clear(network.lineIndexOf(route)));
            }
        }
        Fraction cycle = IntStream.range(0, vehicles.length)
                .mapToObj(route -> network.interval(route, service.period()))
                .reduce(Fraction.of(service.grid()), Fraction::leastCommonMultiple);
        Fraction reach = lengths.plus(cycle.times(mostVehicles + service.clock() + 1));
        if (reach.times(millisecond).exceeds(Fraction.of(1L << 52))) {
            throw new Refusal("The period is too fine a fraction for a network of this size. Give a rounder one.");
        }
        span = reach.ceil();
        offsets = IntStream.rangeClosed(0, service.clock())
                .map(event -> model.newVariable(0, event == service.clock() ? 0 : span / service.grid()))
                .toArray();
    }

    void addAll() {
        service.limits().forEach(limit -> require(limit.spacing(), new LinearModel.Sum()));
        for (ServiceRules.Window window : service.windows()) {
            long step = tick * window.step();
            long most = 2 + (2 * span + Math.abs(window.after().weight())) * millisecond / step;
            int turns = model.newVariable(-most, most);
            require(window.after(), new LinearModel.Sum().plus(turns, step));
            require(window.before(), new LinearModel.Sum().plus(turns, -step));
        }
    }

    private void require(Spacing spacing, LinearModel.Sum left) {
        left.plus(offsets[spacing.to()], service.grid() * millisecond)
                .plus(offsets[spacing.from()], -service.grid() * millisecond);
        long lag = spacing.lag();
        for (int route : spacing.carried()) {
            long lagOfVehicle = (long) spacing.sign() * network.ticks().interval(route);
            lag -= lagOfVehicle * network.routes().get(route).vehicles();
            countedOn(route).forEach(countedRoute -> left.plus(vehicles[countedRoute], lagOfVehicle * tick));
        }
        model.requireAtLeast(left, (spacing.weight() + spacing.buffer()) * millisecond - lag * tick);
    }

    /** The routes whose vehicles count on a route. An independent line's all count on its last, which spares the search their order. */
    private IntStream countedOn(int route) {
        int line = network.lineIndexOf(route);
        if (line < 0 || !independentLines.get(line)) {
            return IntStream.of(route);
        }
        List<String> routes = network.lines().get(line).routes();
        return network.routeIndex(routes.get(routes.size() - 1)) == route
                ? routes.stream().mapToInt(network::routeIndex)
                : IntStream.empty();
    }
}
