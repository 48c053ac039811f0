package org.eigenrail.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.textbook.Construction;
import org.eigenrail.analysis.textbook.FirstOrder;
import org.eigenrail.io.matrix.MatrixReader;
import org.eigenrail.io.matrix.NamedMatrix;
import org.eigenrail.io.matrix.Notation;
import org.eigenrail.network.Unit;

class EigenMethodProperties {
    /** A ring through all nodes makes it irreducible; few distinct weights make ties common. */
    private static MaxPlusMatrix irreducible(long seed, int lowest) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        int range = random.nextBoolean() ? 3 : 30;
        return MaxPlusMatrix.of(
                n,
                n,
                (i, j) -> i == (j + 1) % n || random.nextInt(5) < 2
                        ? Fraction.of(lowest + random.nextInt(range), 2)
                        : null);
    }

    @Property(tries = 300, seed = "5")
    void allFiveMethodsAgreeWithTheMainSolver(@ForAll long seed) {
        MaxPlusMatrix a = irreducible(seed, 1);
        Fraction expected =
                Unit.MINUTES.count(Analysis.of(NamedMatrix.numbered(a).toNetwork(Unit.MINUTES))
                        .found()
                        .orElseThrow()
                        .eigenvalue());
        for (EigenMethod method : EigenMethod.values()) {
            Eigen eigen = method.solve(a);
            assertThat(eigen.value()).as(method.title()).isEqualTo(expected);
            assertThat(a.times(eigen.vector()))
                    .as(method.title())
                    .isEqualTo(eigen.vector().shifted(expected));
        }
    }

    @Property(tries = 200, seed = "6")
    void negativeEntriesGiveEigenvectorsToo(@ForAll long seed) {
        MaxPlusMatrix a = irreducible(seed, -12);
        for (EigenMethod method : EigenMethod.values()) {
            Eigen eigen = method.solve(a, MaxPlusMatrix.zeros(a.rows(), 1), Steps.recording());
            assertThat(eigen.vector().finiteEntries()).hasSize(a.rows());
            assertThat(a.times(eigen.vector()))
                    .as(method.title())
                    .isEqualTo(eigen.vector().shifted(eigen.value()));
        }
    }

    @Property(tries = 100, seed = "7")
    void powersRepeatFromTheTransientAndNoSooner(@ForAll long seed) {
        MaxPlusMatrix a = irreducible(seed, 0);
        Spectrum spectrum = Spectrum.of(a, EigenMethod.KARP);
        long cyclicity = spectrum.cyclicity();
        Fraction gain = spectrum.eigen().orElseThrow().value().times(cyclicity);
        long from = spectrum.transientRounds().orElseThrow();
        assertThat(a.power(from + cyclicity)).isEqualTo(a.power(from).shifted(gain));
        if (from > 0) {
            assertThat(a.power(from - 1 + cyclicity))
                    .isNotEqualTo(a.power(from - 1).shifted(gain));
        }
    }

    @Property(tries = 100, seed = "8")
    void everyNotationReadsBack(@ForAll long seed) {
        MaxPlusMatrix a = irreducible(seed, -5);
        for (Notation notation : Notation.values()) {
            assertThat(MatrixReader.square(notation.write(a), Unit.MINUTES).matrix())
                    .as(notation.title())
                    .isEqualTo(a);
        }
    }

    @Property(tries = 300, seed = "9")
    void theFirstOrderSystemHasTheNetworksPeriod(@ForAll long seed) {
        Analysis analysis = Analysis.of(Networks.random(seed));
        if (analysis.found().isPresent() && FirstOrder.obstacle(analysis).isEmpty()) {
            assertThat(Spectrum.of(FirstOrder.of(analysis).reduced(), EigenMethod.HOWARD)
                            .cycleTimes()
                            .finiteEntries()
                            .reduce(Fraction::max))
                    .contains(analysis.network()
                            .unit()
                            .count(analysis.found().get().eigenvalue()));
            assertThat(Construction.of(analysis)).isNotEmpty();
        }
    }
}
