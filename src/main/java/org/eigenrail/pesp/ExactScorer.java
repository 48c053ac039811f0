package org.eigenrail.pesp;

/** Scores times against the instance itself, and not against the tables of the search. One thread uses it. */
final class ExactScorer {
    final Router router;

    private final Instance instance;

    ExactScorer(Instance instance, LegGraph ways) {
        this.instance = instance;
        router = new Router(ways);
    }

    Score score(int[] times) {
        long used = instance.allows(times) ? instance.budget().used().applyAsLong(times) : Budget.FORBIDDEN;
        if (used == Budget.FORBIDDEN) {
            return Score.WORST;
        }
        double weightedSlack = instance.weightedSlack(times);
        return new Score(
                excess(used), instance.travel().isEmpty() ? weightedSlack : router.total(times), used, weightedSlack);
    }

    long excess(long used) {
        return Math.max(0, used - instance.budget().limit());
    }
}
