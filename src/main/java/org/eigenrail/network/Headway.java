package org.eigenrail.network;

/** Route {@code to} leaves at least {@code time} milliseconds after route {@code from} did, {@code shift} rounds ago. */
public record Headway(String from, String to, long time, int shift) {
    public static int defaultShift(String from, String to) {
        return from.equals(to) ? 1 : 0;
    }
}
