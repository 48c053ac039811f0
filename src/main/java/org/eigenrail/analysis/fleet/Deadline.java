package org.eigenrail.analysis.fleet;

import java.util.function.DoubleConsumer;

/** A time limit that also reports how much of it has passed. */
public final class Deadline {
    private final long start = System.nanoTime();
    private final double seconds;
    private final Runnable reporting;

    public Deadline(double seconds, DoubleConsumer progress) {
        this.seconds = seconds;
        reporting = () -> progress.accept(1 - secondsLeft() / seconds);
    }

    /** A limit that nobody watches. */
    public static Deadline of(double seconds) {
        return new Deadline(seconds, share -> {});
    }

    double secondsLeft() {
        return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
    }

    /** For a step that may take only so long of what is left. */
    Deadline atMost(double part) {
        return new Deadline(Math.min(part, secondsLeft()), share -> report());
    }

    void report() {
        reporting.run();
    }
}
