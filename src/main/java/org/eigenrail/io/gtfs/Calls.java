package org.eigenrail.io.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stop times of one trip, as they come, in any order. */
final class Calls {
    /** A trip as a list of stations, with the second at which it leaves each; at the last, at which it arrives. */
    record Run(List<Integer> stations, List<Integer> times, boolean estimated) {}

    private static final int FIELDS = 4;

    private int[] values = new int[4 * FIELDS];
    private int size;

    /** An unknown time is -1. */
    void add(int sequence, int station, int arrival, int departure) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = sequence;
        values[size++] = station;
        values[size++] = arrival < 0 ? departure : arrival;
        values[size++] = departure < 0 ? arrival : departure;
    }

    /** Empty if the trip goes nowhere, or lacks its first or last time. Two calls in a row at one station are one. */
    Optional<Run> run(Stops stops) {
        List<Integer> calls = IntStream.range(0, size / FIELDS)
                .map(i -> i * FIELDS)
                .boxed()
                .sorted(Comparator.comparingInt(at -> values[at]))
                .toList();
        List<Integer> stations = new ArrayList<>();
        List<Integer> times = new ArrayList<>();
        int arrival = -1;
        for (int at : calls) {
            if (stations.isEmpty() || stations.get(stations.size() - 1) != values[at + 1]) {
                stations.add(values[at + 1]);
                times.add(values[at + 3]);
                arrival = values[at + 2];
            } else {
                times.set(times.size() - 1, Math.max(times.get(times.size() - 1), values[at + 3]));
                arrival = arrival < 0 ? values[at + 2] : arrival;
            }
        }
        if (stations.size() < 2 || times.get(0) < 0 || arrival < 0) {
            return Optional.empty();
        }
        times.set(times.size() - 1, arrival);
        boolean estimated = times.contains(-1);
        int known = 0;
        for (int i = 1; i < times.size(); i++) {
            if (times.get(i) >= 0) {
                // Some feeds start again from 00:00 at midnight.
                boolean wrapped = times.get(known) - times.get(i) > FeedOptions.Window.DAY / 2;
                times.set(i, Math.max(times.get(known), times.get(i) + (wrapped ? (int) FeedOptions.Window.DAY : 0)));
                spread(stations.subList(known, i + 1), times.subList(known, i + 1), stops);
                known = i;
            }
        }
        return Optional.of(new Run(stations, times, estimated));
    }

    /** Fills in the times between the first and the last, by distance. */
    private static void spread(List<Integer> stations, List<Integer> times, Stops stops) {
        if (times.size() > 2) {
            double[] way = new double[times.size()];
            for (int i = 1; i < way.length; i++) {
                way[i] = way[i - 1] + 1e-6 + stops.metres(stations.get(i - 1), stations.get(i));
            }
            int last = way.length - 1;
            for (int i = 1; i < last; i++) {
                times.set(i, times.get(0) + (int) Math.round((times.get(last) - times.get(0)) * way[i] / way[last]));
            }
        }
    }
}
