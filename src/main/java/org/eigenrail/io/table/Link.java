package org.eigenrail.io.table;

import java.util.regex.Pattern;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;

/**
 * One row of a table of routes. Times are milliseconds.
 *
 * @param vehicles -1 if the row gives none
 * @param lineKey what the rows of one line have in common; empty for a row on no line
 * @param every the line's interval, or 0
 * @param place the row, for messages
 */
record Link(
        String from,
        String to,
        long time,
        int vehicles,
        String lineKey,
        String lineName,
        String direction,
        long every,
        long place) {
    private static final Pattern BOTH_WAYS =
            Pattern.compile("(?i)both( ways| directions)?|two[- ]?way|bidirectional|beide|<->|↔");

    boolean saysBothWays() {
        return !direction.isEmpty() && BOTH_WAYS.matcher(direction).matches();
    }

    Route route(String origin, String destination) {
        return Route.of(
                RouteEdits.usualId(origin, destination), origin, destination, time, vehicles < 0 ? 1 : vehicles);
    }
}
