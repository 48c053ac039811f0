package org.eigenrail.pesp;

import java.util.SplittableRandom;

/** One thread's random numbers, and the temperature at which it draws. */
final class BoltzmannSampler {
    private static final int NOISE_STARTS = 1 << 12;

    /**
     * Gumbel noise. Multiply it by the temperature, subtract it from each of some costs, and take the least. That
     * picks one of them at random by its Boltzmann weight, without calling the exponential function.
     */
    final float[] noise;

    float temperature;

    private final SplittableRandom random;

    BoltzmannSampler(SplittableRandom random, int period) {
        this.random = random;
        noise = new float[NOISE_STARTS + period];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (float) -Math.log(exponential());
        }
    }

    /** A place in {@link #noise} from which a period of it can be read. */
    int noiseStart() {
        return random.nextInt() & (NOISE_STARTS - 1);
    }

    float gumbel() {
        return noise[noiseStart()];
    }

    /** From zero up to but not including a bound. */
    int below(int bound) {
        return (int) (((random.nextInt() & 0xffffffffL) * bound) >>> Integer.SIZE);
    }

    /** From zero up to but not including one. */
    double share() {
        return random.nextDouble();
    }

    /** A number between two others, evenly spread on a logarithmic scale. */
    double between(double low, double high) {
        return low * Math.pow(high / low, share());
    }

    double exponential() {
        return -Math.log(Math.max(Double.MIN_NORMAL, share()));
    }

    /** Whether to take a step that raises the cost by so much, by Metropolis's rule. */
    boolean accepts(double increase) {
        return increase <= 0 || increase < temperature * exponential();
    }

    int[] times(int nodes, int period) {
        return random.ints(nodes, 0, period).toArray();
    }
}
