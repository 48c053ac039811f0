package org.eigenrail.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WideArrayProperties {
    @Property(seed = "10")
    void agreesWithBigIntegers(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger start = new BigInteger(1 + random.nextInt(120), random)
                .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
        BigInteger factor = new BigInteger(1 + random.nextInt(80), random)
                .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
        long times = random.nextLong() >>> 24;
        WideArray numbers = WideArray.of(start, factor, BigInteger.ZERO);
        numbers.addProduct(2, times, numbers, 1);
        BigInteger product = factor.multiply(BigInteger.valueOf(times));
        assertThat(numbers.get(2)).isEqualTo(product);
        assertThat(Integer.signum(numbers.compareSum(0, numbers, 1, 2)))
                .isEqualTo(start.add(factor).compareTo(product));
        numbers.setSum(0, numbers, 2, 1);
        assertThat(numbers.get(1)).isEqualTo(start.add(product));
    }

    @Property(seed = "12")
    void wideningKeepsWhatWasWorkedOutInLongs(@ForAll int factor, @ForAll @IntRange(max = 1 << 30) int times) {
        WideArray numbers = new WideArray(2);
        numbers.addProduct(0, times, WideArray.of(BigInteger.valueOf(factor)), 0);
        numbers.setSum(0, numbers, 0, 1);
        BigInteger twice = BigInteger.valueOf(2L * times * factor);
        assertThat(numbers.get(1)).isEqualTo(twice);
        numbers.widen();
        assertThat(numbers.get(1)).isEqualTo(twice);
        assertThat(numbers.compareSum(0, numbers, 0, 1)).isZero();
    }
}
