package org.eigenrail.pesp;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An instance as the moves of one thread see it. */
interface SearchSpace {
    /** Weights are scaled until a usual change can cost about this, so that sixty-four of them weigh as much as a broken bound. */
    double USUAL_SWING = LinkCostCurve.PENALTY / 64.0;

    /**
     * The costs to move by, now that the nodes have these times.
     *
     * @param heat the temperature, in {@link #unit}s
     */
    CostGraph landscape(int[] nodeTimes, double heat);

    /** The next landscape is for times that have nothing to do with the last ones. */
    default void restart() {}

    /** The unit of temperature: what the worst slack of a usual loose activity costs in the landscape. */
    double unit();

    int[] eventTimes(int[] nodeTimes);

    /** What the worst slack of a usual loose activity costs, or where there are none, the same for the tight ones. */
    static double usualSwing(List<Activity> activities) {
        Predicate<Activity> counts = activity -> activity.weight() > 0 && activity.from() != activity.to();
        return Stream.of(counts.and(Activity::isFree), counts)
                .flatMapToDouble(kind -> activities.stream()
                        .filter(kind)
                        .mapToDouble(activity -> activity.weight() * Math.min(activity.step(), activity.span() + 1))
                        .average()
                        .stream())
                .findFirst()
                .orElse(1);
    }

    /** The most that one of some activities can cost within its bounds. */
    static double largestSwing(Stream<Activity> activities) {
        return activities
                .mapToDouble(activity -> activity.weight() * Math.min(activity.step() - 1, activity.span()))
                .max()
                .orElse(0);
    }
}
