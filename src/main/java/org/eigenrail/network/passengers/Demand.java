package org.eigenrail.network.passengers;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** So many passengers an hour travel from one station to another. */
@API(status = INTERNAL)
public record Demand(String from, String to, Fraction passengers) {
    private static final Fraction MOST = Fraction.of(1_000_000_000);

    /** Reads a number of passengers: zero or more, and not necessarily whole. */
    public static Fraction parsePassengers(String text) {
        Fraction passengers = Decimals.share(Words.trim(text).endsWith("%") ? "?" + text : text);
        if (passengers.signum() < 0
                || passengers.exceeds(MOST)
                || passengers.denominator().bitLength() > 100) {
            throw new Refusal(Words.quote(text) + " is no number of passengers. Give one from 0 to a billion.");
        }
        return passengers;
    }

    /** The text that {@link #parsePassengers} reads. */
    public static String format(Fraction passengers) {
        return passengers.exactDecimal(9).orElseGet(passengers::toString);
    }

    Demand withEnds(String origin, String destination) {
        return new Demand(origin, destination, passengers);
    }
}
