package org.eigenrail.network.timing;

import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;

/** The time that every run must have to spare: a duration, or a share of its travel time. */
public sealed interface Buffer {
    /** Asks for no spare time, but still has the timetable searched for. */
    static Buffer zero() {
        return new Fixed(0);
    }

    /** So many milliseconds on every run. */
    record Fixed(long time) implements Buffer {}

    /** A share of each run's travel time. */
    record Share(Fraction share) implements Buffer {}

    /** Reads a duration, or a share such as {@code 7%}. */
    static Buffer parse(String text, Unit unit) {
        if (!Words.trim(text).endsWith("%")) {
            return new Fixed(Durations.parse(text, unit));
        }
        Fraction share = Decimals.percentage(text);
        if (share.signum() < 0 || share.exceeds(Fraction.of(10))) {
            throw new Refusal(Words.quote(text) + " is no buffer. Give a share from 0 to 1000 %.");
        }
        return new Share(share);
    }

    /** The spare time, in milliseconds, of a run that takes so long. */
    default Fraction on(long travelTime) {
        return this instanceof Share share ? share.share().times(travelTime) : Fraction.of(((Fixed) this).time());
    }

    default boolean isZero() {
        return on(1).signum() == 0;
    }

    /** The text that {@link #parse} reads. */
    default String text(Unit unit) {
        if (this instanceof Share share) {
            Fraction percent = share.share().times(100);
            return percent.exactDecimal(9).orElseGet(percent::toString) + "%";
        }
        return unit.number(on(0));
    }

    /** {@code 1 min} or {@code 7%}, for a sentence. */
    default String words(Unit unit) {
        return this instanceof Share ? text(unit) : unit.words(on(0));
    }
}
