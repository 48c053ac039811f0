package org.eigenrail.analysis.fleet;

/** No number of vehicles reaches what was asked. The message says why. */
public final class NoFleet extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean proven;

    NoFleet(String message) {
        this(message, true);
    }

    /** It is not {@code proven} where a search only gave up. */
    NoFleet(String message, boolean proven) {
        super(message);
        this.proven = proven;
    }

    boolean isProven() {
        return proven;
    }
}
