package org.eigenrail.algebra;

/** An eigenvalue, and an eigenvector whose smallest entry is zero. */
public record Eigen(Fraction value, MaxPlusMatrix vector) {
    public Eigen {
        vector = vector.normalised();
    }
}
