package org.eigenrail.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.textbook.AugmentedStations;
import org.eigenrail.analysis.textbook.FirstOrder;
import org.eigenrail.io.matrix.MatrixReader;
import org.eigenrail.network.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    private static MaxPlusMatrix matrix(String text) {
        return MatrixReader.rectangle(text, Unit.MINUTES);
    }

    @Test
    void olsdersTrainsAlternateFromAnEvenStart() {
        MaxPlusMatrix a = matrix("2 5; 3 3");
        assertThat(MaxPlusMatrix.ofColumns(
                        LinearSystem.sequence(a, matrix("0; 0"), 4).subList(0, 4)))
                .isEqualTo(matrix("0 5 8 13; 0 3 8 11"));
        Orbit orbit = Orbit.of(a, matrix("0; 0"));
        assertThat(orbit.cyclicity()).isEqualTo(2);
        assertThat(orbit.transientRounds()).isZero();
    }

    @Test
    void furtherTrainsGiveOlsdersEquations4And6() {
        assertThat(new AugmentedStations(Networks.sample("olsder-4-trains")).matrix())
                .isEqualTo(matrix("2 5; 3 3"));
        assertThat(new AugmentedStations(Networks.sample("olsder-5-trains")).matrix())
                .isEqualTo(matrix("2 5 ε; ε 3 3; 0 ε ε"));
        assertThat(new AugmentedStations(Networks.sample("olsder-6-trains")).matrix())
                .isEqualTo(matrix("2 5 ε ε; ε ε 3 3; 0 ε ε ε; ε 0 ε ε"));
    }

    @Test
    void aReducibleMatrixHasAFiniteEigenvectorOnlyIfItsRowsKeepOnePace() {
        // Node 2 follows node 1 by 5, and 4 of that is the round.
        assertThat(Spectrum.of(matrix("4 ε; 5 3"), EigenMethod.HOWARD).regular())
                .contains(new Eigen(Fraction.of(4), matrix("0; 1")));
        assertThat(Spectrum.of(matrix("4 ε; ε 4"), EigenMethod.HOWARD).regular())
                .contains(new Eigen(Fraction.of(4), matrix("0; 0")));
        assertThat(Spectrum.of(matrix("3 ε; 5 4"), EigenMethod.HOWARD).regular())
                .isEmpty();
        assertThat(Spectrum.of(matrix("ε ε; 5 4"), EigenMethod.HOWARD).regular())
                .isEmpty();
    }

    @Test
    void anEntryOfTheReducedSystemStandsForTheRoutesWithNoVehicleToo() {
        // The one vehicle's round is the entry from A>B to itself.
        FirstOrder system = FirstOrder.of(Analysis.of(Networks.of("A>B 3 1", "B>C 4 0", "C>A 5 0")));
        assertThat(Precedence.arcs(system.reduced()).stream().filter(arc -> arc.from() == arc.to()))
                .singleElement()
                .satisfies(arc -> assertThat(system.passed(arc)).containsExactlyInAnyOrder(0, 1, 2));
    }

    @Test
    void theLatestDeparturesMeetTheTimetable() {
        // x1 <= min(10 - 2, 9 - 3) and x2 <= min(10 - 5, 9 - 3).
        assertThat(matrix("2 5; 3 3").principalSolution(matrix("10; 9"))).isEqualTo(matrix("6; 5"));
    }

    @Test
    void aNearTieHasALongTransient() {
        assertThat(Spectrum.of(matrix("10 0; 0 9.999"), EigenMethod.HOWARD).transientRounds())
                .contains(20_000L);
    }

    @Test
    void aReducibleMatrixHasACycleTimeForEachRow() {
        // Row 2 waits for the slower row 1; row 3 waits for nobody else.
        Spectrum spectrum = Spectrum.of(matrix("5 ε ε; 1 2 ε; ε ε 3"), EigenMethod.KARP);
        assertThat(spectrum.eigen()).isEmpty();
        assertThat(spectrum.cycleTimes()).isEqualTo(matrix("5; 5; 3"));
    }

    @Test
    void aMethodRefusesAboveItsLimit() {
        assertThatThrownBy(() -> EigenMethod.KLEENE.solve(MaxPlusMatrix.zeros(41, 41)))
                .isInstanceOf(BeyondLimit.class)
                .hasMessageContaining("41 rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A = [2 -%inf; 3.5 3]",
                "// trains\ne = 1;\nA = [2, -Inf\n 3.5, 3];\n",
                "import numpy as np\nA = np.array([[2, -np.inf], [3.5, 3]])",
                "\\begin{pmatrix} 2 & \\varepsilon \\\\ \\frac{7}{2} & 3 \\end{pmatrix}",
                "2;;\n3,5;3;\n",
                "\"2\",\"eps\"\n\"3.5\",\"3\"\n",
                "Times\n\tA\tB\nA\t2\t.\nB\t3.5\t3\n"
            })
    void everyWayToWriteAMatrixGivesTheSame(String text) {
        assertThat(MatrixReader.square(text, Unit.MINUTES).matrix()).isEqualTo(matrix("2 ε; 7/2 3"));
    }
}
