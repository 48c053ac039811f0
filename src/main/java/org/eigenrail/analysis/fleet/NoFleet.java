package org.eigenrail.analysis.fleet;

/** No number of vehicles reaches what was asked. The message says why. */
public final class NoFleet extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoFleet(String message) {
        super(message);
    }
}
