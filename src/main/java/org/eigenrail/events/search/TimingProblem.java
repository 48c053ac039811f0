package org.eigenrail.events.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.events.DisjointSets;

/**
 * What the times of some events must satisfy. Times are whole numbers. The last event is the clock, which stands at zero.
 *
 * @param limits gaps that must hold
 * @param wishes gaps that cost one for each unit by which they are missed
 * @param windows gaps that repeat
 * @param denominator the lengths and steps of the windows count in parts of a unit, so many to one
 */
@API(status = INTERNAL)
public record TimingProblem(int events, List<Limit> limits, List<Gap> wishes, List<Window> windows, long denominator) {
    /** The rule of a limit that is a plain fact, and is never blamed for a conflict. */
    public static final int FACT = -1;

    /** The head comes at least {@code length} after the tail. The length may be negative. */
    public record Gap(int tail, int head, long length) {
        public long slack(long[] times) {
            return times[head] - times[tail] - length;
        }

        /** The gap that holds the other way where this one has no slack. */
        public Gap reversed() {
            return new Gap(head, tail, -length);
        }

        Gap longerBy(long more) {
            return new Gap(tail, head, length + more);
        }

        Gap renumbered(IntUnaryOperator event) {
            return new Gap(event.applyAsInt(tail), event.applyAsInt(head), length);
        }
    }

    /** A gap that must hold, and the number of the rule that asks for it. */
    public record Limit(Gap gap, int rule) {}

    /**
     * A window that comes round once every step. There must be a whole number of turns for which both limits hold:
     * {@code after} made shorter by that many steps, and {@code before} made longer by as many.
     */
    public record Window(Gap after, Gap before, long step, int rule) {
        /** The same window where a unit has so many times as many parts. */
        public Window inFinerParts(long factor) {
            return new Window(
                    after.longerBy((factor - 1) * after.length()),
                    before.longerBy((factor - 1) * before.length()),
                    step * factor,
                    rule);
        }

        public Window renumbered(IntUnaryOperator event) {
            return new Window(after.renumbered(event), before.renumbered(event), step, rule);
        }

        IntStream events() {
            return IntStream.of(after.tail(), after.head(), before.tail(), before.head());
        }
    }

    public int clock() {
        return events - 1;
    }

    /** The fewest turns with which a window's {@code after} holds. */
    public long fewestTurns(Window window, long[] times) {
        return -Math.floorDiv(partsToSpare(window.after(), times), window.step());
    }

    /** The most turns with which a window's {@code before} holds. */
    long mostTurns(Window window, long[] times) {
        return Math.floorDiv(partsToSpare(window.before(), times), window.step());
    }

    /** The share of each step for which a window is open. */
    double openShare(Window window, long[] times) {
        return (double) (partsToSpare(window.after(), times) + partsToSpare(window.before(), times)) / window.step();
    }

    private long partsToSpare(Gap gap, long[] times) {
        return denominator * (times[gap.head()] - times[gap.tail()]) - gap.length();
    }

    /** A window's {@code after}, in whole units, with so many turns. */
    public Gap after(Window window, long turns) {
        return inWholeUnits(window.after().longerBy(-turns * window.step()));
    }

    /** A window's {@code before}, in whole units, with so many turns. */
    public Gap before(Window window, long turns) {
        return inWholeUnits(window.before().longerBy(turns * window.step()));
    }

    private Gap inWholeUnits(Gap gap) {
        return new Gap(gap.tail(), gap.head(), -Math.floorDiv(-gap.length(), denominator));
    }

    /** What the missed wishes cost. */
    public long cost(long[] times) {
        return wishes.stream()
                .mapToLong(wish -> Math.max(0, -wish.slack(times)))
                .sum();
    }

    public TimingProblem withWishes(List<Gap> others) {
        return new TimingProblem(events, limits, others, windows, denominator);
    }

    /** The problem with only these rules and the facts. Events that no such rule reaches through facts are left out. */
    public TimingProblem restrictedTo(BitSet rules) {
        DisjointSets tiedByFacts = new DisjointSets(events);
        limits.stream()
                .filter(limit -> limit.rule() == FACT)
                .forEach(limit ->
                        tiedByFacts.join(limit.gap().tail(), limit.gap().head()));
        List<Window> ownWindows =
                windows.stream().filter(window -> rules.get(window.rule())).toList();
        BitSet needed = new BitSet();
        IntStream.concat(
                        limits.stream()
                                .filter(limit -> limit.rule() != FACT && rules.get(limit.rule()))
                                .flatMapToInt(limit -> IntStream.of(
                                        limit.gap().tail(), limit.gap().head())),
                        ownWindows.stream().flatMapToInt(Window::events))
                .forEach(event -> needed.set(tiedByFacts.leader(event)));
        int[] kept = IntStream.range(0, events)
                .filter(event -> event == clock() || needed.get(tiedByFacts.leader(event)))
                .toArray();
        IntUnaryOperator renumbered = event -> Arrays.binarySearch(kept, event);
        Predicate<Gap> stays = gap -> renumbered.applyAsInt(gap.tail()) >= 0 && renumbered.applyAsInt(gap.head()) >= 0;
        return new TimingProblem(
                kept.length,
                limits.stream()
                        .filter(limit -> limit.rule() == FACT ? stays.test(limit.gap()) : rules.get(limit.rule()))
                        .map(limit -> new Limit(limit.gap().renumbered(renumbered), limit.rule()))
                        .toList(),
                wishes.stream()
                        .filter(stays)
                        .map(wish -> wish.renumbered(renumbered))
                        .toList(),
                ownWindows.stream().map(window -> window.renumbered(renumbered)).toList(),
                denominator);
    }
}
