package org.eigenrail.events;

import java.util.Optional;
import java.util.function.Function;
import org.eigenrail.algebra.Fraction;

/** The most that can be added to all arcs of some kinds at once while every circuit still fits the period. */
public sealed interface Margin {
    /** Negative where the period is too short as things stand. */
    record Of(Fraction time) implements Margin {}

    /** No circuit has an arc of those kinds. */
    record Unbounded() implements Margin {}

    /** A circuit with no arc of those kinds already exceeds the period. */
    record None() implements Margin {}

    default Optional<Fraction> value() {
        return this instanceof Of margin ? Optional.of(margin.time()) : Optional.empty();
    }

    /** The margin in words, given the words for a time. */
    default String describe(Function<Fraction, String> words) {
        return value().map(words).orElse(this instanceof Unbounded ? "no limit" : "none");
    }

    /** The margin of two sets of circuits together. */
    default Margin least(Margin other) {
        if (this instanceof Of one && other instanceof Of two) {
            return one.time().exceeds(two.time()) ? two : one;
        }
        return this instanceof Unbounded || other instanceof None ? other : this;
    }
}
