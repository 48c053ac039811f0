package org.eigenrail.pesp;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One event follows another by at least {@code lower}, and by at most {@code span} more, counted modulo {@code step}.
 *
 * @param step the period, or a divisor of it
 * @param weight the cost of each unit of slack; zero or more
 * @param binding a hint that its events mostly move together, though its bounds are wide
 */
@API(status = INTERNAL)
public record Activity(int from, int to, int lower, int span, int step, double weight, boolean binding) {
    public Activity(int from, int to, int lower, int span, int step, double weight) {
        this(from, to, lower, span, step, weight, false);
    }
    /** By how much some times exceed the lower bound. */
    public int slack(int[] times) {
        return Math.floorMod(times[to] - times[from] - lower, step);
    }

    public boolean holds(int[] times) {
        return slack(times) <= span;
    }

    /** Whether any times satisfy it. */
    boolean isFree() {
        return span >= step - 1;
    }

    Activity withWeight(double value) {
        return new Activity(from, to, lower, span, step, value, binding);
    }
}
