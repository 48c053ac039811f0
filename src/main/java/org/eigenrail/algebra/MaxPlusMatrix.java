package org.eigenrail.algebra;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense matrix over the max-plus algebra, in which null stands for ε. Entry (i, j) is the weight of the arc
 * from node j to node i. A vector is a matrix of one column.
 */
public final class MaxPlusMatrix {
    /** Gives the entries of a new matrix. */
    @FunctionalInterface
    public interface Entries {
        @Nullable
        Fraction at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final @Nullable Fraction[] entries;

    private MaxPlusMatrix(int rows, int columns, @Nullable Fraction[] entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static MaxPlusMatrix of(int rows, int columns, Entries source) {
        @Nullable Fraction[] entries = new Fraction[rows * columns];
        for (int at = 0; at < entries.length; at++) {
            entries[at] = source.at(at / columns, at % columns);
        }
        return new MaxPlusMatrix(rows, columns, entries);
    }

    /** E: zeros on the diagonal, and ε elsewhere. */
    public static MaxPlusMatrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? Fraction.ZERO : null);
    }

    public static MaxPlusMatrix zeros(int rows, int columns) {
        return of(rows, columns, (i, j) -> Fraction.ZERO);
    }

    /** Vectors side by side. */
    public static MaxPlusMatrix ofColumns(List<MaxPlusMatrix> vectors) {
        return of(vectors.get(0).rows, vectors.size(), (i, k) -> vectors.get(k).get(i, 0));
    }

    /** ⊕ of two scalars. */
    public static @Nullable Fraction max(@Nullable Fraction a, @Nullable Fraction b) {
        return a == null ? b : b == null ? a : a.max(b);
    }

    /** ⊗ of two scalars. */
    public static @Nullable Fraction sum(@Nullable Fraction a, @Nullable Fraction b) {
        return a == null || b == null ? null : a.plus(b);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public @Nullable Fraction get(int row, int column) {
        return entries[row * columns + column];
    }

    /** An entry that is known not to be ε. */
    public Fraction finite(int row, int column) {
        return requireNonNull(get(row, column));
    }

    /** The entries that are not ε, row by row. */
    public Stream<Fraction> finiteEntries() {
        return Arrays.stream(entries).filter(Objects::nonNull);
    }

    public MaxPlusMatrix column(int column) {
        return of(rows, 1, (i, j) -> get(i, column));
    }

    public MaxPlusMatrix transposed() {
        return of(columns, rows, (i, j) -> get(j, i));
    }

    /** The square matrix of some rows and the same columns. */
    public MaxPlusMatrix among(List<Integer> nodes) {
        return of(nodes.size(), nodes.size(), (i, j) -> get(nodes.get(i), nodes.get(j)));
    }

    /** This ⊕ another. */
    public MaxPlusMatrix plus(MaxPlusMatrix other) {
        return of(rows, columns, (i, j) -> max(get(i, j), other.get(i, j)));
    }

    /** A scalar ⊗ this. */
    public MaxPlusMatrix shifted(Fraction by) {
        return of(rows, columns, (i, j) -> sum(get(i, j), by));
    }

    /** Shifted so that the smallest entry is zero. */
    public MaxPlusMatrix normalised() {
        return shifted(
                finiteEntries().reduce(Fraction::min).orElse(Fraction.ZERO).negate());
    }

    /** This ⊗ another. An ε on the left costs nothing, so sparse matrices are quick. */
    public MaxPlusMatrix times(MaxPlusMatrix other) {
        @Nullable Fraction[] product = new Fraction[rows * other.columns];
        for (int i = 0; i < rows; i++) {
            Cancellation.check();
            for (int k = 0; k < columns; k++) {
                Fraction left = get(i, k);
                for (int j = 0; left != null && j < other.columns; j++) {
                    product[i * other.columns + j] = max(product[i * other.columns + j], sum(left, other.get(k, j)));
                }
            }
        }
        return new MaxPlusMatrix(rows, other.columns, product);
    }

    /** By repeated squaring. */
    public MaxPlusMatrix power(long exponent) {
        MaxPlusMatrix result = identity(rows);
        for (int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
            result = result.times(result);
            result = (exponent >> bit & 1) == 1 ? times(result) : result;
        }
        return result;
    }

    /** A⁺, the heaviest paths of one arc or more, by Floyd and Warshall. No circuit may be positive. */
    public MaxPlusMatrix closure() {
        @Nullable Fraction[] paths = entries.clone();
        for (int k = 0; k < rows; k++) {
            Cancellation.check();
            for (int i = 0; i < rows; i++) {
                Fraction via = paths[i * rows + k];
                for (int j = 0; via != null && j < rows; j++) {
                    paths[i * rows + j] = max(paths[i * rows + j], sum(via, paths[k * rows + j]));
                }
            }
        }
        return new MaxPlusMatrix(rows, rows, paths);
    }

    /** The greatest x with this ⊗ x ≤ b. Here null means no bound: nothing waits for that entry. */
    public MaxPlusMatrix principalSolution(MaxPlusMatrix b) {
        return of(
                columns,
                1,
                (j, only) -> IntStream.range(0, rows)
                        .filter(i -> get(i, j) != null)
                        .mapToObj(i -> b.finite(i, 0).minus(finite(i, j)))
                        .reduce(Fraction::min)
                        .orElse(null));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaxPlusMatrix that && columns == that.columns && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    /** {@code [2 5; 3 ε]}. */
    @Override
    public String toString() {
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToObj(j -> Objects.toString(get(i, j), "ε"))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
