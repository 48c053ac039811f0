package org.eigenrail.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Times the methods on growing random full matrices. */
public final class MethodRace {
    /** The median time of a method on matrices of one size. */
    public record Lap(EigenMethod method, int size, double millis) {}

    private static final List<Integer> SIZES = List.of(2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 24, 28, 32);
    private static final int MATRICES = 3;
    private static final long LEAST_NANOS = 4_000_000;
    private static final long WARM_UP_NANOS = 150_000_000;

    private MethodRace() {}

    /** A method drops out when it reaches its limit. */
    public static List<Lap> run(DoubleConsumer progress) {
        List<Lap> laps = new ArrayList<>();
        List<EigenMethod> methods = List.of(EigenMethod.values());
        for (EigenMethod method : methods) {
            time(method, matrix(5, 0), WARM_UP_NANOS);
            try {
                for (int size : SIZES) {
                    progress.accept(
                            (methods.indexOf(method) + (double) SIZES.indexOf(size) / SIZES.size()) / methods.size());
                    double[] times = IntStream.range(0, MATRICES)
                            .mapToDouble(seed -> time(method, matrix(size, seed), LEAST_NANOS))
                            .sorted()
                            .toArray();
                    laps.add(new Lap(method, size, times[MATRICES / 2]));
                }
            } catch (BeyondLimit out) {
                Cancellation.check();
            }
        }
        return laps;
    }

    private static MaxPlusMatrix matrix(int size, int seed) {
        Random random = new Random(31L * size + seed);
        return MaxPlusMatrix.of(size, size, (i, j) -> Fraction.of(1 + random.nextInt(30)));
    }

    /** A quick method is repeated until the clock can measure it. */
    private static double time(EigenMethod method, MaxPlusMatrix matrix, long leastNanos) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            method.solve(matrix);
            runs++;
        } while (System.nanoTime() - start < leastNanos);
        return (System.nanoTime() - start) / 1e6 / runs;
    }
}
