package org.eigenrail.network;

/** Route {@code to} leaves at least {@code time} milliseconds after route {@code from} did, {@code shift} rounds ago. */
public record Headway(String from, String to, long time, int shift) {
    public static int defaultShift(String from, String to) {
        return from.equals(to) ? 1 : 0;
    }

    public Headway withTime(long value) {
        return new Headway(from, to, value, shift);
    }

    public Headway withShift(int value) {
        return new Headway(from, to, time, value);
    }

    public Headway withEnds(String first, String second) {
        return new Headway(first, second, time, shift);
    }
}
