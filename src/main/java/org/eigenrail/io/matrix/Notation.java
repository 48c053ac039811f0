package org.eigenrail.io.matrix;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.jspecify.annotations.Nullable;

/** The languages in which a matrix can be written. */
public enum Notation {
    SCILAB("Scilab", "-%inf", "A = [", " ", "; ", "]"),
    MATLAB("MATLAB", "-Inf", "A = [", " ", "; ", "];"),
    NUMPY("NumPy", "-np.inf", "A = np.array([[", ", ", "], [", "]])"),
    LATEX("LaTeX", "\\varepsilon", "\\begin{pmatrix}\n", " & ", " \\\\\n", "\n\\end{pmatrix}");

    private final String title;
    private final String epsilon;
    private final String opening;
    private final String betweenCells;
    private final String betweenRows;
    private final String closing;

    Notation(String title, String epsilon, String opening, String betweenCells, String betweenRows, String closing) {
        this.title = title;
        this.epsilon = epsilon;
        this.opening = opening;
        this.betweenCells = betweenCells;
        this.betweenRows = betweenRows;
        this.closing = closing;
    }

    public String title() {
        return title;
    }

    public String write(MaxPlusMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> IntStream.range(0, matrix.columns())
                        .mapToObj(j -> entry(matrix.get(i, j)))
                        .collect(Collectors.joining(betweenCells)))
                .collect(Collectors.joining(betweenRows, opening, closing));
    }

    private String entry(@Nullable Fraction value) {
        if (value == null) {
            return epsilon;
        }
        return value.exactDecimal(6)
                .orElseGet(() -> this == LATEX
                        ? (value.signum() < 0 ? "-" : "") + "\\frac{"
                                + value.numerator().abs() + "}{" + value.denominator() + "}"
                        : value.toString());
    }
}
