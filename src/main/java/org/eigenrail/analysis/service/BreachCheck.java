package org.eigenrail.analysis.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Problem;
import org.eigenrail.events.Slacks;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.eigenrail.network.WaitEdits;
import org.eigenrail.network.edits.RequirementEdits;

/** Holds a planned timetable against the requirements. Broken waits are not its concern. */
final class BreachCheck {
    private final ServiceRules service;
    private final Network network;
    private final Unit unit;
    private final RuleWording phrases;
    private final Slacks slacks;
    private final Fraction tick;
    private final List<Breach> breaches = new ArrayList<>();

    BreachCheck(ServiceRules service, Slacks slacks) {
        this.service = service;
        this.slacks = slacks;
        network = service.network();
        unit = network.unit();
        phrases = new RuleWording(service);
        tick = service.tick();
    }

    List<Breach> breaches() {
        for (ServiceRules.Window window : service.windows()) {
            Fraction step = tick.times(window.step());
            Fraction after = window.after().slack(this::offset, tick).mod(step);
            Fraction open = window.after()
                    .slack(this::offset, tick)
                    .plus(window.before().slack(this::offset, tick));
            if (after.exceeds(open)) {
                missed(window, after, after.minus(open), step.minus(after));
            }
        }
        for (ServiceRules.Limit limit : service.limits()) {
            Fraction missing = limit.rule().kind().isWait()
                    ? Fraction.ZERO
                    : limit.spacing().slack(this::offset, tick).negate();
            if (missing.signum() > 0 && limit.rule().kind() == ServiceRule.Kind.TRACK) {
                tooClose(limit.rule(), limit.spacing(), 0, missing);
            } else if (missing.signum() > 0) {
                int route = limit.rule().index();
                add(
                        limit.spacing().from(),
                        route,
                        limit.rule(),
                        "stands " + unit.exactWords(missing) + " too long before it",
                        List.of());
            }
        }
        IntStream.range(0, network.routes().size())
                .filter(route -> service.buffer(route) > 0)
                .forEach(this::checkBuffer);
        return List.copyOf(breaches);
    }

    private Fraction offset(int event) {
        return event == service.clock() ? Fraction.ZERO : slacks.offset(event);
    }

    private Fraction firstDeparture(int route) {
        return offset(route)
                .mod(network.interval(route, service.period()))
                .plus(network.service().start());
    }

    /** The window's later event is {@code late} past one opening, and {@code early} before the next. */
    private void missed(ServiceRules.Window window, Fraction sinceOpening, Fraction late, Fraction early) {
        ServiceRule rule = window.rule();
        int route = window.after().to();
        long turns = service.turns(window, this::offset);
        if (rule.kind() == ServiceRule.Kind.TRACK && late.exceeds(early)) {
            tooClose(rule, window.after(), (turns - 1) * window.step(), early);
        } else if (rule.kind() == ServiceRule.Kind.TRACK) {
            tooClose(rule, window.before(), -turns * window.step(), late);
        } else if (rule.kind() == ServiceRule.Kind.PIN) {
            add(
                    route,
                    route,
                    rule,
                    "is " + unit.exactWords(late.min(early)) + (late.exceeds(early) ? " early" : " late"),
                    List.of(new Problem.Fix(
                            "Unpin it",
                            RequirementEdits.pin(network.routes().get(route).id(), null))));
        } else {
            int from = window.after().from();
            Connection connection = network.connections().get(rule.index());
            Fraction wait = sinceOpening.plus(network.changeover(connection) + service.buffer(from));
            add(
                    route,
                    from,
                    rule,
                    "gives a wait of " + unit.exactWords(wait) + " at best",
                    List.of(new Problem.Fix(
                            "Allow that wait",
                            WaitEdits.changeConnection(rule.index(), connection.withMaxWait(wait.ceil())))));
        }
    }

    private void add(int route, int other, ServiceRule rule, String fault, List<Problem.Fix> fixes) {
        Fraction at = firstDeparture(route);
        add(route, other, at, false, fault + ". The rule is that " + phrases.clause(rule) + ".", fixes);
    }

    private void add(int route, int other, Fraction at, boolean onTrack, String fault, List<Problem.Fix> fixes) {
        breaches.add(new Breach(
                route,
                other,
                at,
                onTrack,
                Problem.withFixes(
                        Problem.Kind.BROKEN_PLAN,
                        "The " + Clock.format(at) + " " + network.label(route) + " " + fault,
                        List.of(network.routes().get(route).from()),
                        IntStream.of(route, other)
                                .distinct()
                                .mapToObj(routeIndex ->
                                        network.routes().get(routeIndex).id())
                                .toList(),
                        fixes)));
    }

    /** Tells of the first two runs in the service day that a spacing, with so much more lag, lies between. */
    private void tooClose(ServiceRule rule, Spacing spacing, long moreLag, Fraction missing) {
        int ahead = spacing.from();
        int route = spacing.to();
        Fraction apart = offset(route).minus(offset(ahead)).plus(tick.times(spacing.lag() + moreLag));
        Fraction interval = network.interval(route, service.period());
        Fraction intervalAhead = network.interval(ahead, service.period());
        Fraction at = Stream.iterate(firstDeparture(route), interval::plus)
                .limit(network.ticks().interval(ahead) / network.ticks().step(route, ahead))
                .filter(time -> time.minus(apart)
                                .minus(firstDeparture(ahead))
                                .mod(intervalAhead)
                                .signum()
                        == 0)
                .findFirst()
                .orElseThrow();
        add(
                route,
                ahead,
                at,
                true,
                "leaves " + unit.exactWords(missing) + " too soon behind the " + Clock.format(at.minus(apart)) + " "
                        + network.label(ahead) + ". The rule is that " + phrases.clause(rule) + ".",
                List.of());
    }

    private void checkBuffer(int route) {
        Map<Integer, Fraction> least = new TreeMap<>();
        slacks.forEachWait(route, (arc, waiting, slack) -> {
            if (slacks.graph().kind(arc).includesTravelTime()) {
                least.merge(waiting, slack, Fraction::min);
            }
        });
        Fraction buffer = Fraction.of(service.buffer(route));
        least.forEach((waiting, slack) -> {
            // A negative slack is a broken wait, and is told of as such.
            if (slack.signum() >= 0 && buffer.exceeds(slack)) {
                add(
                        waiting,
                        route,
                        firstDeparture(waiting),
                        false,
                        "leaves only " + unit.exactWords(slack) + " to spare for " + network.label(route)
                                + ", and the buffer is " + unit.words(buffer) + ".",
                        List.of());
            }
        });
    }
}
