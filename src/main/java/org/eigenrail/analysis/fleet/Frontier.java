package org.eigenrail.analysis.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Network;

/**
 * Period against fleet.
 *
 * @param points the smallest fleets for ever shorter periods
 * @param today empty where the network cannot run as it is
 */
public record Frontier(List<Proposal> points, List<PapersRule.Stage> byRule, Optional<PapersRule.Stage> today) {
    private static final int STEPS = 24;
    private static final int MOST_ROUTES_FOR_EVERY_STEP = 16;
    private static final int MOST_STEPS = 200;
    private static final int MOST_ROUTES_FOR_RULE = 600;
    private static final double SECONDS_EACH = 1;

    /**
     * The periods to try, from above today's down to below the wanted one. A small network gets every step, and a
     * large one an even spread.
     */
    public static Frontier of(Network network, Fraction wanted, Allocation allocation, DoubleConsumer progress) {
        Optional<PapersRule.Stage> today =
                Analysis.of(network).found().map(found -> new PapersRule.Stage(network.vehicles(), found.eigenvalue()));
        Fraction now = today.map(PapersRule.Stage::eigenvalue)
                .filter(eigenvalue -> eigenvalue.signum() > 0)
                .orElse(wanted);
        Fraction from = now.max(wanted).times(Fraction.of(allocation == Allocation.ADD ? 2 : 3, 2));
        Fraction to = wanted.times(Fraction.of(4, 5)).min(now.times(Fraction.of(1, 3)));
        double range = Math.log(to.toDouble() / from.toDouble());
        NavigableMap<Long, Proposal> points = new TreeMap<>();
        Fraction period = from;
        for (int step = 0;
                step < MOST_STEPS
                        && period.exceeds(to)
                        && (step == 0 || FleetProblem.obstacle(network, period).isEmpty());
                step++) {
            progress.accept(Math.log(period.toDouble() / from.toDouble()) / range);
            if (network.hasRequirements()) {
                // A period that has no timetable is skipped and does not end the loop, since a shorter one may have a
                // timetable again.
                Fraction tried = period.ceilTo(BestPeriod.roundStep(network));
                meetingRequirements(network, tried, allocation).ifPresent(point -> {
                    points.tailMap(point.vehicles(), true).clear();
                    points.put(point.vehicles(), point);
                });
                period = tried.minus(BestPeriod.roundStep(network))
                        .min(Fraction.of((long) (tried.toDouble() * Math.exp(range / MOST_STEPS))));
                continue;
            }
            Proposal point = new FleetSearch(network, period, allocation)
                    .prove(Deadline.of(SECONDS_EACH))
                    .proposal();
            points.tailMap(point.vehicles(), true).clear();
            points.put(point.vehicles(), point);
            if (point.eigenvalue().signum() == 0) {
                break;
            }
            Fraction next = Fraction.of((long) (period.toDouble() * Math.exp(range / STEPS)));
            Fraction round = next.floorTo(Fraction.of(next.exceeds(Fraction.of(600_000)) ? 30_000 : 1000));
            Fraction below = BestPeriod.justBelow(point, 2 * point.vehicles());
            period = network.routes().size() <= MOST_ROUTES_FOR_EVERY_STEP ? below : below.min(round);
        }
        if (points.isEmpty()) {
            throw new NoFleet(
                    "No fleet meets the requirements at any period near this one. See the Bottleneck tab for the conflict.",
                    false);
        }
        List<PapersRule.Stage> byRule = new ArrayList<>();
        Fraction last = points.lastEntry().getValue().eigenvalue();
        if (network.routes().size() <= MOST_ROUTES_FOR_RULE && last.signum() > 0 && !network.hasRequirements()) {
            PapersRule.of(network, last, Allocation.ADD, byRule::add);
        }
        return new Frontier(List.copyOf(points.values()), byRule, today);
    }

    private static Optional<Proposal> meetingRequirements(Network network, Fraction period, Allocation allocation) {
        try {
            return Optional.of(new FleetSearch(network, period, allocation, Deadline.of(SECONDS_EACH))
                    .prove(Deadline.of(SECONDS_EACH))
                    .proposal());
        } catch (NoFleet none) {
            return Optional.empty();
        }
    }
}
