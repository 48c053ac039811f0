package org.eigenrail.analysis.service;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.events.Slacks;
import org.eigenrail.events.search.TimingProblem;

/** A network's rules in whole steps of its grid, as a {@link TimingProblem} that can be searched. */
final class GridProblem {
    /** With a finer fraction of the grid, the search's products could overflow. */
    private static final Fraction FINEST = Fraction.of(1 << 24);

    private final ServiceRules service;
    private final Map<Integer, Fraction> fixed;
    private final Fraction tick;
    private final List<ServiceRule> rules;
    private final Map<ServiceRule, Integer> numbers = new HashMap<>();

    /** Routes with a {@code fixed} offset stay there, and rules that concern only them are left out. */
    GridProblem(ServiceRules service, Map<Integer, Fraction> fixed) {
        this.service = service;
        this.fixed = fixed;
        tick = service.tick();
        // Rules are dropped from a conflict in this order. That way the conflict that is shown keeps the rules that a
        // planner has set on purpose.
        rules = Stream.concat(
                        service.limits().stream().map(ServiceRules.Limit::rule),
                        service.windows().stream().map(ServiceRules.Window::rule))
                .filter(rule -> !rule.equals(ServiceRule.RUNNING))
                .distinct()
                .sorted(Comparator.comparing(ServiceRule::kind).thenComparingInt(ServiceRule::index))
                .toList();
        rules.forEach(rule -> numbers.put(rule, numbers.size()));
    }

    /** The problem, with a wish for no standing at each stop within a trip; empty if the period is too fine a fraction. */
    Optional<TimingProblem> timing() {
        List<ServiceRules.Window> windows = service.windows().stream()
                .filter(window -> isFree(window.after()) || isFree(window.before()))
                .toList();
        Fraction denominator = windows.stream()
                .flatMap(window -> Stream.of(length(window.after()), length(window.before()), step(window)))
                .map(length -> Fraction.of(length.denominator(), BigInteger.ONE))
                .reduce(Fraction.ONE, Fraction::leastCommonMultiple);
        if (denominator.exceeds(FINEST)) {
            return Optional.empty();
        }
        long parts = denominator.floor();
        List<TimingProblem.Limit> limits = new ArrayList<>();
        List<TimingProblem.Gap> wishes = new ArrayList<>();
        for (ServiceRules.Limit limit : service.limits()) {
            if (isFree(limit.spacing())) {
                TimingProblem.Gap gap = gap(limit.spacing(), 1);
                limits.add(new TimingProblem.Limit(gap, number(limit.rule())));
                if (limit.rule().equals(ServiceRule.RUNNING)) {
                    wishes.add(gap.reversed());
                }
            }
        }
        return Optional.of(new TimingProblem(
                service.clock() + 1,
                limits,
                wishes,
                windows.stream()
                        .map(window -> new TimingProblem.Window(
                                gap(window.after(), parts),
                                gap(window.before(), parts),
                                step(window).times(parts).floor(),
                                number(window.rule())))
                        .toList(),
                parts));
    }

    private boolean isFree(Spacing spacing) {
        return event(spacing.from()) != service.clock() || event(spacing.to()) != service.clock();
    }

    /** A fixed route is the clock, so much later. */
    private int event(int routeIndex) {
        return fixed.containsKey(routeIndex) ? service.clock() : routeIndex;
    }

    private Fraction length(Spacing spacing) {
        return spacing.least(tick)
                .plus(fixed.getOrDefault(spacing.from(), Fraction.ZERO))
                .minus(fixed.getOrDefault(spacing.to(), Fraction.ZERO))
                .dividedBy(service.grid());
    }

    private Fraction step(ServiceRules.Window window) {
        return tick.times(window.step()).dividedBy(service.grid());
    }

    private TimingProblem.Gap gap(Spacing spacing, long parts) {
        return new TimingProblem.Gap(
                event(spacing.from()),
                event(spacing.to()),
                length(spacing).times(parts).ceil());
    }

    private int number(ServiceRule rule) {
        return numbers.getOrDefault(rule, TimingProblem.FACT);
    }

    ServiceRule rule(int number) {
        return number == TimingProblem.FACT ? ServiceRule.RUNNING : rules.get(number);
    }

    List<ServiceRule> rules(BitSet someNumbers) {
        return someNumbers.stream().mapToObj(rules::get).toList();
    }

    /** The numbers of those of some rules that this problem has. */
    BitSet numbers(Collection<ServiceRule> some) {
        BitSet found = new BitSet();
        some.stream().filter(numbers::containsKey).mapToInt(this::number).forEach(found::set);
        return found;
    }

    /** Offsets of the routes, rounded down to the grid, as times of all events. */
    long[] times(List<Fraction> offsets) {
        long[] times = new long[service.clock() + 1];
        Slacks slacks = Slacks.of(service.waits(), tick, offsets::get);
        for (int event = 0; event < service.clock(); event++) {
            times[event] = slacks.offset(event).dividedBy(service.grid()).floor();
        }
        return times;
    }

    List<Fraction> offsets(long[] times) {
        return IntStream.range(0, service.network().routes().size())
                .mapToObj(route -> fixed.getOrDefault(route, Fraction.of(times[route] * service.grid())))
                .toList();
    }
}
