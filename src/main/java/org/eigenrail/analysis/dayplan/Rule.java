package org.eigenrail.analysis.dayplan;

/** Why one departure waits for another. */
public enum Rule {
    RUNNING("running time"),
    ORDER("no overtaking"),
    CAPACITY("capacity"),
    MINIMUM("minimum section");

    private final String title;

    Rule(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
