package org.eigenrail.analysis.delay;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Route;

/** The ways in which one route's run can turn out, as differences from its travel time. */
final class RunningTimeOutcomes {
    private final long[] extra;
    private final Fraction[] chance;
    private final double[] upTo;

    /** Chances are scaled to add up to exactly one, since a file may round them. */
    RunningTimeOutcomes(Route route) {
        List<Route.Outcome> outcomes = route.variation().isEmpty()
                ? List.of(new Route.Outcome(route.time(), Fraction.ONE))
                : route.variation().stream()
                        .filter(outcome -> outcome.probability().signum() > 0)
                        .toList();
        Fraction total = outcomes.stream().map(Route.Outcome::probability).reduce(Fraction.ZERO, Fraction::plus);
        extra = outcomes.stream()
                .mapToLong(outcome -> outcome.time() - route.time())
                .toArray();
        chance = outcomes.stream()
                .map(outcome -> outcome.probability().dividedBy(total))
                .toArray(Fraction[]::new);
        upTo = Arrays.stream(chance).mapToDouble(Fraction::toDouble).toArray();
        Arrays.parallelPrefix(upTo, Double::sum);
    }

    int sides() {
        return extra.length;
    }

    long extra(int side) {
        return extra[side];
    }

    Fraction chance(int side) {
        return chance[side];
    }

    long roll(SplittableRandom random) {
        int side = 0;
        double roll = extra.length == 1 ? 0 : random.nextDouble();
        while (side < extra.length - 1 && roll >= upTo[side]) {
            side++;
        }
        return extra[side];
    }
}
