package org.eigenrail.algebra;

/** A method was asked for more than it can do in reasonable time. The message names the limit and a way out. */
public final class BeyondLimit extends RuntimeException {
    public BeyondLimit(String message) {
        super(message);
    }
}
