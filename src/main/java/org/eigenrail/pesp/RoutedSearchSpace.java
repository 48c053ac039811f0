package org.eigenrail.pesp;

import java.util.List;

/** The terrain of an instance with travellers. They are routed afresh for each landscape, and the budget gets a price. */
final class RoutedSearchSpace implements SearchSpace {
    /** How much the newest routing counts in the loads, at least. */
    private static final double NEWEST_COUNTS = 0.35;

    // By what share of the period a journey may miss the best and still be taken: at a heat of 1, and when cold.
    private static final double SPREAD = 0.025;
    private static final double LEAST_SPREAD = 0.002;
    private static final int FIRST_SAMPLES = 4;

    /** The prices of a unit of the budget, in units of temperature. The least only breaks ties. */
    private static final double LEAST_PRICE = 0.01;

    private static final double HIGHEST_PRICE = 60;

    /** The share of a usual weight that the heaviest of the instance's own weights gets. They only break ties. */
    private static final double TIE_BREAKING = 0.002;

    private final Instance instance;
    private final RigidGroups groups;
    private final ExactScorer judge;
    private final SearchProgress race;
    private final AveragedLegLoads loads;
    private final List<Activity> activities;
    private final double usualSwing;
    private final double tieWeight;
    private double price = 1;
    private double scale;
    private int observations;

    RoutedSearchSpace(ParallelSearch contest, ExactScorer judge, BoltzmannSampler chance) {
        this.judge = judge;
        instance = contest.instance;
        groups = contest.groups;
        race = contest.race;
        loads = new AveragedLegLoads(contest.ways, groups, chance);
        activities = instance.activities().stream().map(groups::betweenNodes).toList();
        for (int sample = 0; sample < FIRST_SAMPLES && (sample == 0 || race.elapsed() < 0.05); sample++) {
            observe(groups.eventTimes(chance.times(groups.nodes(), instance.period())), 1);
        }
        usualSwing = Math.max(SearchSpace.usualSwing(loads.legs().toList()), loads.dearestGap() / 10);
        double heaviest =
                activities.stream().mapToDouble(Activity::weight).max().orElse(0);
        tieWeight = heaviest == 0 ? 0 : TIE_BREAKING * usualSwing / instance.period() / heaviest;
    }

    private double observe(int[] times, double heat) {
        double total = judge.router.total(times);
        double spread = (LEAST_SPREAD + SPREAD * Math.sqrt(heat))
                * instance.period()
                * instance.travel().costPerStep();
        loads.observe(judge.router, times, Math.max(NEWEST_COUNTS, 1.0 / ++observations), spread);
        return total;
    }

    @Override
    public void restart() {
        observations = 0;
    }

    @Override
    public CostGraph landscape(int[] nodeTimes, double heat) {
        int[] times = eventTimes(nodeTimes);
        double total = observe(times, heat);
        long used = instance.budget().used().applyAsLong(times);
        if (used != Budget.FORBIDDEN && instance.allows(times)) {
            race.offer(times, new Score(judge.excess(used), total, used, instance.weightedSlack(times)));
            price = Math.max(LEAST_PRICE, Math.min(HIGHEST_PRICE, price * (judge.excess(used) > 0 ? 1.3 : 0.85)));
        }
        scale = Math.min(
                USUAL_SWING / usualSwing,
                LinkCostCurve.PENALTY / Math.max(loads.dearestGap(), SearchSpace.largestSwing(loads.legs()) / 2));
        PairCosts costs = new PairCosts(groups.nodes(), instance.period());
        for (int index = 0; index < activities.size(); index++) {
            Activity activity = activities.get(index);
            double forBudget = price * usualSwing * instance.budget().perSlack().getOrDefault(index, 0.0);
            costs.add(activity.withWeight(scale * (tieWeight * activity.weight() + forBudget)));
        }
        loads.addTo(costs, scale);
        return new CostGraph(costs);
    }

    @Override
    public double unit() {
        return scale * usualSwing;
    }

    @Override
    public int[] eventTimes(int[] nodeTimes) {
        return groups.eventTimes(nodeTimes);
    }
}
