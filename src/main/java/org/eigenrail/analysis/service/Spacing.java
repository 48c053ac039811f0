package org.eigenrail.analysis.service;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;

/**
 * One offset must lie after another by at least {@code weight + buffer - lag * tick}. Times are milliseconds.
 *
 * @param from an event of the graph, or the start of service, which is numbered after them all
 * @param carried the routes whose vehicles count in the lag, each by its interval
 * @param sign 1 if those vehicles add to the lag, and -1 if they take from it
 */
@API(status = INTERNAL)
public record Spacing(int from, int to, long weight, long buffer, long lag, List<Integer> carried, int sign) {
    /** One that no vehicle counts in, and that needs no buffer. */
    static Spacing fixed(int from, int to, long weight, long lag) {
        return new Spacing(from, to, weight, 0, lag, List.of(), 1);
    }

    public Fraction least(Fraction tick) {
        return tick.times(-lag).plus(weight + buffer);
    }

    /** By how much some offsets, given by event, exceed it. */
    Fraction slack(IntFunction<Fraction> offset, Fraction tick) {
        return offset.apply(to).minus(offset.apply(from)).minus(least(tick));
    }
}
