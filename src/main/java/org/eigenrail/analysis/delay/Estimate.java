package org.eigenrail.analysis.delay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A mean from simulation, with its 95 % interval. */
public record Estimate(double mean, double low, double high) {
    /** Student's t for 95 % and the 31 degrees of freedom of {@link ParallelBatches#COUNT} batches. */
    private static final double T_95 = 2.0395;

    /** From one value per batch. */
    static Estimate of(DoubleStream batches) {
        double[] values = batches.toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
        double half = T_95 * Math.sqrt(variance / values.length);
        return new Estimate(mean, mean - half, mean + half);
    }

    Estimate within(double least, double most) {
        return new Estimate(mean, Math.max(least, low), Math.min(most, high));
    }

    /** The same estimate in other units. */
    public Estimate times(double factor) {
        return new Estimate(mean * factor, low * factor, high * factor);
    }

    /** {@code 4.33 (4.31 to 4.35)}, with the unit after the mean. */
    public String describe(int decimals, String unit) {
        return decimal(mean, decimals) + " " + unit + " (" + decimal(low, decimals) + " to " + decimal(high, decimals)
                + ")";
    }

    public static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
