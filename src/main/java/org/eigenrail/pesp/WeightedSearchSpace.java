package org.eigenrail.pesp;

import java.util.List;

/** The terrain of an instance whose objective is its weighted slack. It never changes, so all threads share it. */
final class WeightedSearchSpace implements SearchSpace {
    private final RigidGroups groups;
    private final ChainContraction chains;
    private final CostGraph landscape;
    private final double unit;

    WeightedSearchSpace(Instance instance, RigidGroups groups) {
        this.groups = groups;
        List<Activity> activities =
                instance.activities().stream().map(groups::betweenNodes).toList();
        double usual = SearchSpace.usualSwing(activities);
        double most =
                Math.min(USUAL_SWING / usual, LinkCostCurve.PENALTY / SearchSpace.largestSwing(activities.stream()));
        // A whole factor keeps whole weights exact.
        double scale = most >= 1 ? Math.floor(most) : most;
        unit = scale * usual;
        PairCosts costs = new PairCosts(groups.nodes(), instance.period());
        activities.forEach(activity -> costs.add(activity.withWeight(scale * activity.weight())));
        chains = new ChainContraction(costs);
        landscape = new CostGraph(costs);
    }

    @Override
    public CostGraph landscape(int[] nodeTimes, double heat) {
        return landscape;
    }

    @Override
    public double unit() {
        return unit;
    }

    @Override
    public int[] eventTimes(int[] nodeTimes) {
        return groups.eventTimes(chains.completed(nodeTimes));
    }
}
