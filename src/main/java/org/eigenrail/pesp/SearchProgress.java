package org.eigenrail.pesp;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the threads of one search share: the best times so far, and the clock. */
final class SearchProgress {
    private final long start = System.nanoTime();
    private final long nanos;
    private final BooleanSupplier stopped;

    private @Nullable Solution best;
    private Score score = Score.WORST;
    private volatile boolean proven;
    private volatile boolean abandoned;

    SearchProgress(Duration limit, BooleanSupplier stopped) {
        nanos = limit.toNanos();
        this.stopped = stopped;
    }

    /** The share of the time limit that has passed; infinity once the race has been ended early. */
    double elapsed() {
        return proven || abandoned || stopped.getAsBoolean()
                ? Double.POSITIVE_INFINITY
                : (double) (System.nanoTime() - start) / nanos;
    }

    boolean isOver() {
        return elapsed() >= 1;
    }

    /** So many seconds, as a share of the time limit. */
    double share(double seconds) {
        return seconds * 1e9 / nanos;
    }

    /** Keeps some times if they are the best yet. */
    synchronized void offer(int[] times, Score offered) {
        if (offered.beats(score)) {
            best = new Solution(times.clone(), offered.objective(), offered.used());
            score = offered;
        }
    }

    synchronized Score score() {
        return score;
    }

    synchronized Optional<Solution> solution() {
        return Optional.ofNullable(best);
    }

    Optional<int[]> times() {
        return solution().map(Solution::times);
    }

    /** Ends the race, as nothing better exists. */
    void prove() {
        proven = true;
    }

    boolean isProven() {
        return proven;
    }

    void abandon() {
        abandoned = true;
    }
}
