package org.eigenrail.report.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.network.Unit;
import org.eigenrail.report.sheet.Sheet.Cell;

/** The schedule of Carnia et al. (3.2): row i leaves at v_i + kT, for a day from midnight. */
public final class MatrixSchedule {
    private static final int MOST_ROUNDS = 48;

    private MatrixSchedule() {}

    /** The vector and the period are numbers of the unit. */
    public static Booklet of(List<String> names, MaxPlusMatrix eigenvector, Fraction period, Unit unit) {
        Fraction step = period.times(unit.millis());
        long rounds = Math.max(
                4,
                Fraction.of(24 * Unit.HOURS.millis())
                        .dividedBy(step)
                        .min(Fraction.of(MOST_ROUNDS))
                        .ceil());
        List<Fraction> first = eigenvector
                .finiteEntries()
                .map(entry -> entry.times(unit.millis()))
                .toList();
        Predicate<Unit> whole = candidate -> Stream.concat(Stream.of(step), first.stream())
                .allMatch(time -> candidate.count(time).isWhole());
        List<List<Cell>> rows = IntStream.range(0, names.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(Cell.of(names.get(i), Cell.Style.STRONG)),
                                LongStream.range(0, rounds)
                                        .mapToObj(k -> Cell.at(
                                                Optional.of(first.get(i).plus(step.times(k))),
                                                !whole.test(Unit.MINUTES),
                                                Cell.Style.PLAIN)))
                        .toList())
                .toList();
        List<String> headings = Stream.concat(
                        Stream.of("Row"), LongStream.rangeClosed(1, rounds).mapToObj(Long::toString))
                .toList();
        Sheet sheet = new Sheet(
                "Departures from a matrix",
                "Schedule",
                null,
                "Every " + unit.exactWords(step) + ", from the eigenvector.",
                List.of(new Sheet.Grid("", 1, headings, rows)));
        return new Booklet(
                "Schedule", whole.test(Unit.SECONDS) ? "" : "Times are rounded down to the second.", List.of(sheet));
    }
}
