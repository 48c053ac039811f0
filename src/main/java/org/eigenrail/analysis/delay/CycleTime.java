package org.eigenrail.analysis.delay;

import java.util.function.DoubleConsumer;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Unit;

/**
 * The mean time, in milliseconds, that one period's runs take in the long run. Vehicles leave as soon as they may, and
 * running times vary at random.
 */
public sealed interface CycleTime {
    record Exact(Fraction time) implements CycleTime {}

    record Simulated(Estimate time) implements CycleTime {}

    /** The largest over the parts. The analysis must have found a shortest period. */
    static CycleTime of(Analysis analysis, long seed, DoubleConsumer progress) {
        return FreeRunning.cycleTime(analysis, seed, progress);
    }

    default String describe(Unit unit) {
        return this instanceof Exact exact
                ? (exact.time().denominator().bitLength() < 20
                                ? unit.exactWords(exact.time())
                                : unit.words(exact.time()))
                        + ", exact"
                : ((Simulated) this).time().times(1.0 / unit.millis()).describe(3, unit.symbol()) + ", simulated";
    }

    default boolean exceeds(Fraction period) {
        return this instanceof Exact exact
                ? exact.time().exceeds(period)
                : ((Simulated) this).time().mean() > period.toDouble();
    }
}
