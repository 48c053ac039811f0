package org.eigenrail.pesp;

import java.util.ArrayList;
import java.util.List;

/** The timetables that the threads breed from. A child can replace only its own parent, which keeps them diverse. */
final class Population {
    /** Times of nodes, which must not be changed, and their score. */
    static final class Member {
        final int[] times;
        final Score score;

        Member(int[] times, Score score) {
            this.times = times;
            this.score = score;
        }
    }

    /** A place in the population, which passes from parent to child. */
    static final class Place {
        private volatile Member holder;

        private Place(Member holder) {
            this.holder = holder;
        }

        Member holder() {
            return holder;
        }

        synchronized void offer(Member child) {
            holder = holder.score.beats(child.score) ? holder : child;
        }
    }

    private final List<Place> places = new ArrayList<>();
    private int founders;

    synchronized void add(Member founder) {
        places.add(new Place(founder));
        founders++;
    }

    /** Drops the worst, until only a share of the founders' places is left, or two. */
    synchronized void shrinkTo(double share) {
        while (places.size() > Math.max(2, Math.ceil(share * founders))) {
            places.remove(places.stream()
                    .reduce((one, other) -> one.holder.score.beats(other.holder.score) ? other : one)
                    .orElseThrow());
        }
    }

    /** Two places at random; the same twice only if there is no other. There must be one. */
    synchronized List<Place> drawTwo(BoltzmannSampler chance) {
        int one = chance.below(places.size());
        return List.of(places.get(one), places.get((one + 1 + chance.below(places.size() - 1)) % places.size()));
    }
}
