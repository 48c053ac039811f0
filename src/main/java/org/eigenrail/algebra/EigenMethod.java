package org.eigenrail.algebra;

import java.util.Locale;

/** The textbook ways to an irreducible matrix's eigenvalue and an eigenvector, each with the largest matrix that it takes. */
public enum EigenMethod {
    KLEENE("kleene", "Kleene star", 40),
    MODIFIED_KLEENE("modified-kleene", "Modified Kleene star", 60),
    POWER("power", "Power algorithm", 400),
    KARP("karp", "Karp's theorem", 200),
    HOWARD("howard", "Howard's policy iteration", 1000);

    private final String option;
    private final String title;
    private final int mostRows;

    EigenMethod(String option, String title, int mostRows) {
        this.option = option;
        this.title = title;
        this.mostRows = mostRows;
    }

    public String option() {
        return option;
    }

    public String title() {
        return title;
    }

    public int mostRows() {
        return mostRows;
    }

    public String limit() {
        return String.format(Locale.ROOT, "up to %,d rows", mostRows)
                + (this == KLEENE
                        ? String.format(Locale.ROOT, " and %,d circuits", KleeneStar.MOST_CIRCUITS)
                        : this == POWER ? String.format(Locale.ROOT, " and %,d rounds", Orbit.MOST_ROUNDS) : "");
    }

    /** Throws {@link BeyondLimit} at once for a matrix that is too large. */
    public void check(MaxPlusMatrix matrix) {
        if (matrix.rows() > mostRows) {
            throw new BeyondLimit(title + " takes " + limit() + ", and this matrix has " + matrix.rows() + " rows. "
                    + (this == HOWARD ? "Solve it as a network." : "Use Howard's method."));
        }
    }

    /** The matrix must be irreducible. Only the power algorithm uses the start vector. */
    public Eigen solve(MaxPlusMatrix matrix, MaxPlusMatrix start, Steps steps) {
        check(matrix);
        Eigen eigen = switch (this) {
            case KLEENE -> KleeneStar.byCircuits(matrix, steps);
            case MODIFIED_KLEENE -> KleeneStar.byTraces(matrix, steps);
            case POWER -> PowerAlgorithm.solve(matrix, start, steps);
            case KARP -> Karp.solve(matrix, steps);
            case HOWARD -> new Howard(matrix).solve(steps);
        };
        steps.add(() -> Step.of(
                        "Check: with v shifted to start at 0, A ⊗ v is v plus " + eigen.value()
                                + " in every entry. The critical circuits are lit.",
                        Step.Exhibit.of("A", matrix).marking(Precedence.critical(matrix, eigen)),
                        Step.Exhibit.of("v", eigen.vector()),
                        Step.Exhibit.of("A ⊗ v", matrix.times(eigen.vector())))
                .lighting(Precedence.critical(matrix, eigen)));
        return eigen;
    }

    public Eigen solve(MaxPlusMatrix matrix) {
        return solve(matrix, MaxPlusMatrix.zeros(matrix.rows(), 1), Steps.silent());
    }
}
