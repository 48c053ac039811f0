package org.eigenrail.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FractionProperties {
    private static Fraction of(BigInteger top, BigInteger bottom) {
        return Fraction.of(top, bottom);
    }

    @Provide
    Arbitrary<Long> anySize() {
        return Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(0, 63))
                .as((bits, shift) -> bits >> shift)
                .filter(n -> n != 0);
    }

    @Property(seed = "9", tries = 3000)
    void agreesWithBigIntegers(
            @ForAll("anySize") long a,
            @ForAll("anySize") long b,
            @ForAll("anySize") long c,
            @ForAll("anySize") long d) {
        Fraction x = Fraction.of(a, b);
        Fraction y = Fraction.of(c, d);
        BigInteger ad = BigInteger.valueOf(a).multiply(BigInteger.valueOf(d));
        BigInteger cb = BigInteger.valueOf(c).multiply(BigInteger.valueOf(b));
        BigInteger bd = BigInteger.valueOf(b).multiply(BigInteger.valueOf(d));
        assertThat(x.plus(y)).isEqualTo(of(ad.add(cb), bd));
        assertThat(x.minus(y)).isEqualTo(of(ad.subtract(cb), bd));
        assertThat(x.times(y)).isEqualTo(of(BigInteger.valueOf(a).multiply(BigInteger.valueOf(c)), bd));
        assertThat(x.dividedBy(y)).isEqualTo(of(ad, cb));
        assertThat(Integer.signum(x.compareTo(y))).isEqualTo(ad.subtract(cb).signum() * bd.signum());
        Fraction step = y.max(y.negate());
        assertThat(x.floorTo(step).dividedBy(step).isWhole()).isTrue();
        assertThat(x.mod(step)).isGreaterThanOrEqualTo(Fraction.ZERO).isLessThan(step);
    }

    @Example
    void readsInLowestTerms() {
        assertThat(Fraction.of(16, -6)).hasToString("-8/3");
        assertThat(Fraction.of(-8, 3).floor()).isEqualTo(-3);
        assertThat(Fraction.of(-8, 3).ceil()).isEqualTo(-2);
        assertThat(Fraction.of(15, 2).exactDecimal(3)).contains("7.5");
        assertThat(Fraction.of(8, 3).exactDecimal(3)).isEmpty();
    }
}
