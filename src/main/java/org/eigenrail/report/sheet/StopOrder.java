package org.eigenrail.report.sheet;

import java.util.ArrayList;
import java.util.List;

/** The rows of one table of trips: a list of places that has the stops of each of its trips in order. */
final class StopOrder {
    /** The share of their common stops that two trips must call at in the same order, to stand in one table. */
    private static final double SAME_WAY = 0.8;

    private List<String> places;

    StopOrder(List<String> places) {
        this.places = places;
    }

    List<String> places() {
        return places;
    }

    /** Makes room for the stops of another trip, if it runs the same way. Returns whether it does. */
    boolean takes(List<String> stops) {
        int[][] common = new int[places.size() + 1][stops.size() + 1];
        for (int i = places.size() - 1; i >= 0; i--) {
            for (int j = stops.size() - 1; j >= 0; j--) {
                common[i][j] = places.get(i).equals(stops.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        if (common[0][0]
                < Math.max(2, SAME_WAY * stops.stream().filter(places::contains).count())) {
            return false;
        }
        List<String> merged = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < places.size() || j < stops.size()) {
            if (i < places.size() && j < stops.size() && places.get(i).equals(stops.get(j))) {
                merged.add(places.get(i++));
                j++;
            } else if (j == stops.size() || (i < places.size() && common[i + 1][j] >= common[i][j + 1])) {
                merged.add(places.get(i++));
            } else {
                merged.add(stops.get(j++));
            }
        }
        places = merged;
        return true;
    }

    /** The row of each of a trip's stops. */
    int[] rowsOf(List<String> stops) {
        int[] rows = new int[stops.size()];
        int next = 0;
        for (int stop = 0; stop < rows.length; stop++) {
            rows[stop] = next + places.subList(next, places.size()).indexOf(stops.get(stop));
            next = rows[stop] + 1;
        }
        return rows;
    }
}
