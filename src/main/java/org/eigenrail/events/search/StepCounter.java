package org.eigenrail.events.search;

import org.eigenrail.algebra.Cancellation;

/** Counts the steps of a search. Counting work and not seconds gives the same answer on every computer. */
final class StepCounter {
    private static final long STEPS_BETWEEN_CHECKS = 200_000;

    private long spent;
    private long nextCheck;

    void spend(long steps) {
        spent += steps;
        if (spent >= nextCheck) {
            nextCheck = spent + STEPS_BETWEEN_CHECKS;
            Cancellation.check();
        }
    }

    long spent() {
        return spent;
    }
}
