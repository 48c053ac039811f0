package org.eigenrail.analysis.period;

import org.eigenrail.algebra.Fraction;

/** How a period compares with the shortest one. */
public enum Stability {
    STABLE("Stable", "Every circuit has time to spare, so delays die out."),
    SATURATED("Saturated", "The critical circuit has no time to spare, so a delay on it never dies out."),
    OVERLOADED("Too short", "The critical circuit cannot get round in time.");

    private final String title;
    private final String meaning;

    Stability(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public static Stability of(Fraction utilisation) {
        return Fraction.ONE.exceeds(utilisation) ? STABLE : utilisation.equals(Fraction.ONE) ? SATURATED : OVERLOADED;
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }
}
