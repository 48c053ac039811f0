package org.eigenrail.pesp;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Times that keep every rule, though they may overrun the budget. */
@API(status = INTERNAL)
public final class Solution {
    private final int[] times;
    private final double objective;
    private final long used;

    Solution(int[] times, double objective, long used) {
        this.times = times;
        this.objective = objective;
        this.used = used;
    }

    /** By event, from zero up to the period. */
    public int[] times() {
        return times.clone();
    }

    public double objective() {
        return objective;
    }

    /** What it uses of the budget. */
    public long used() {
        return used;
    }
}
