package org.eigenrail.pesp;

/**
 * How good some times are. The less the better, and each part counts only among equals in those before it.
 *
 * @param excess by how much they overrun the budget
 * @param used what they use of the budget
 */
record Score(long excess, double objective, long used, double weightedSlack) {
    /** The score of times that break a rule. */
    static final Score WORST =
            new Score(Long.MAX_VALUE, Double.POSITIVE_INFINITY, Long.MAX_VALUE, Double.POSITIVE_INFINITY);

    /** Sums of the same terms in another order differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    boolean beats(Score other) {
        if (excess != other.excess || !isAllowed()) {
            return excess < other.excess;
        }
        if (differ(objective, other.objective)) {
            return objective < other.objective;
        }
        return used != other.used
                ? used < other.used
                : differ(weightedSlack, other.weightedSlack) && weightedSlack < other.weightedSlack;
    }

    boolean differsFrom(Score other) {
        return beats(other) || other.beats(this);
    }

    boolean isAllowed() {
        return excess != Long.MAX_VALUE;
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }
}
