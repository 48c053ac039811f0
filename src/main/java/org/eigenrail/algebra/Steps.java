package org.eigenrail.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects the steps of a calculation. A silent one builds none, so that the calculation can be timed. */
public final class Steps {
    /** A loop shows this many of its passes. */
    public static final int MOST_PASSES = 40;

    private final boolean silent;
    private final List<Step> list = new ArrayList<>();

    private Steps(boolean silent) {
        this.silent = silent;
    }

    public static Steps recording() {
        return new Steps(false);
    }

    public static Steps silent() {
        return new Steps(true);
    }

    public void add(Supplier<Step> step) {
        if (!silent) {
            list.add(step.get());
        }
    }

    /** Adds a pass of a loop, counted from 1. Past the first few, one step says that the rest are left out. */
    public void pass(long number, Supplier<Step> step) {
        if (number <= MOST_PASSES) {
            add(step);
        } else if (number == MOST_PASSES + 1) {
            add(() -> Step.of("It goes on in the same way; the further passes are not shown."));
        }
    }

    public List<Step> list() {
        return List.copyOf(list);
    }
}
