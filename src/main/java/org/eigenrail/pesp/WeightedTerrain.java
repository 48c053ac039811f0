package org.eigenrail.pesp;

import java.util.List;

/** The terrain of an instance whose objective is its weighted slack. It never changes, so all threads share it. */
final class WeightedTerrain implements Terrain {
    private final RigidGroups groups;
    private final Chains chains;
    private final Landscape landscape;
    private final double unit;

    WeightedTerrain(Instance instance, RigidGroups groups) {
        this.groups = groups;
        List<Activity> activities =
                instance.activities().stream().map(groups::betweenNodes).toList();
        double usual = Terrain.usualSwing(activities);
        double most = Math.min(USUAL_SWING / usual, Curve.PENALTY / Terrain.largestSwing(activities.stream()));
        // A whole factor keeps whole weights exact.
        double scale = most >= 1 ? Math.floor(most) : most;
        unit = scale * usual;
        PairCosts costs = new PairCosts(groups.nodes(), instance.period());
        activities.forEach(activity -> costs.add(activity.withWeight(scale * activity.weight())));
        chains = new Chains(costs);
        landscape = new Landscape(costs);
    }

    @Override
    public Landscape landscape(int[] nodeTimes, double heat) {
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
