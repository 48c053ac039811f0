package org.eigenrail.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eigenrail.io.matrix.MatrixReader;
import org.eigenrail.network.Unit;
import org.junit.jupiter.api.Test;

/** The lessons on Olsder's two stations, worked out by hand. From an even start the rounds are (0, 0), (5, 3), (8, 8) and (13, 11). */
class LinearSystemTest {
    private static final MaxPlusMatrix STATIONS = matrix("2 5; 3 3");
    private static final MaxPlusMatrix EVEN_START = matrix("0; 0");

    private static MaxPlusMatrix matrix(String text) {
        return MatrixReader.rectangle(text, Unit.MINUTES);
    }

    private static Step last(List<Step> steps) {
        return steps.get(steps.size() - 1);
    }

    private static List<MaxPlusMatrix> shown(Step step) {
        return step.exhibits().stream().map(Step.Exhibit::matrix).toList();
    }

    @Test
    void runningFreeGainsEightInTwoRounds() {
        assertThat(last(LinearSystem.freeRunning(STATIONS, EVEN_START, Orbit.of(STATIONS, EVEN_START)))
                        .sentence())
                .contains("transient of 0", "x(k + 2) = 8 ⊗ x(k)", "4 per round");
    }

    @Test
    void thePowersRepeatFromTheSquare() {
        Step ending = last(LinearSystem.powers(Spectrum.of(STATIONS, EigenMethod.HOWARD)));
        assertThat(ending.sentence()).contains("From M = 2 on", "A⁴ = 8 ⊗ A²");
        assertThat(shown(ending)).containsExactly(matrix("8 8; 6 8"), matrix("16 16; 14 16"));
    }

    @Test
    void countersCountTheDatersUpToEachTime() {
        // The columns of the counters are the times 0, 3, 5, 8, 11, 13, 16, 19 and 21.
        assertThat(shown(last(LinearSystem.datersAndCounters(STATIONS, EVEN_START))))
                .containsExactly(
                        matrix("0 5 8 13 16 21; 0 3 8 11 16 19"), matrix("1 1 2 3 3 4 5 5 6; 1 2 2 3 4 4 5 6 6"));
    }

    @Test
    void anInputAtTheFirstStationReachesTheSecondARoundLater() {
        List<Step> steps = LinearSystem.response(STATIONS, matrix("0; ε"), matrix("ε 0"), matrix("0 10"));
        assertThat(shown(steps.get(2))).containsExactly(matrix("0 10"), matrix("ε 0 10; ε ε 3"), matrix("ε ε 3"));
        assertThat(shown(last(steps))).startsWith(matrix("ε"), matrix("3"), matrix("6"), matrix("11"));
    }

    @Test
    void theLatestDeparturesMeetATimetableOrFallShortOfIt() {
        Step exact = last(LinearSystem.latestDepartures(STATIONS, matrix("10; 9")));
        assertThat(shown(exact)).startsWith(matrix("6; 5"));
        assertThat(exact.sentence()).contains("It meets b exactly");
        assertThat(shown(last(LinearSystem.latestDepartures(STATIONS, matrix("10; 20")))))
                .startsWith(matrix("8; 5"), matrix("10; 11"));
    }
}
