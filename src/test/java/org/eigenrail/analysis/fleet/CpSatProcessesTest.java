package org.eigenrail.analysis.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.Networks;
import org.eigenrail.network.Network;
import org.junit.jupiter.api.Test;

class CpSatProcessesTest {
    /** Answers the first search, as a library that loads does, and dies in the second. */
    static final class Crashing {
        private Crashing() {}

        public static void main(String[] args) throws IOException {
            System.in.readNBytes(1);
            Objects.requireNonNull(CpModelProto.parseDelimitedFrom(System.in));
            Objects.requireNonNull(SatParameters.parseDelimitedFrom(System.in));
            CpSolverResponse.getDefaultInstance().writeDelimitedTo(System.out);
            System.out.flush();
            System.in.readNBytes(1);
            Runtime.getRuntime().halt(134);
        }
    }

    private static final Network RING = Networks.of("A>B 12 0", "B>C 12 0", "C>A 6 0");

    private static Proposal prove(CpSatProcesses solver) {
        return new FleetSearch(RING, Networks.minutes("10"), Allocation.ADD, 0, Deadline.of(30), solver)
                .prove(Deadline.of(30))
                .proposal();
    }

    private static Set<Long> children() {
        return ProcessHandle.current().children().map(ProcessHandle::pid).collect(Collectors.toSet());
    }

    @Test
    void aCrashLeavesTheHeuristicsAnswer() {
        Proposal proposal = prove(new CpSatProcesses(Crashing.class));
        assertThat(proposal.vehicles()).isEqualTo(3);
        assertThat(proposal.proof()).contains("crashed");
    }

    @Test
    void oneProcessServesManySearchesAndSurvivesACancel() {
        assertThat(prove(CpSatProcesses.SHARED).proof()).contains("Proven");
        Set<Long> running = children();
        assertThatThrownBy(() -> CpSatProcesses.SHARED.solve(
                        CpModelProto.getDefaultInstance(), SatParameters::getDefaultInstance, () -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        IntStream.range(0, 5)
                .forEach(again ->
                        assertThat(prove(CpSatProcesses.SHARED).proof()).contains("Proven"));
        assertThat(children()).isEqualTo(running);
    }

    @Test
    void anInvalidModelIsNotTakenForTheTimeLimit() {
        FleetProblem problem = new FleetProblem(RING, Networks.minutes("10"), Allocation.ADD);
        assertThatThrownBy(() -> new IntegerProgram(problem, List.of(), -1, CpSatProcesses.SHARED)
                        .smallest(problem.least, -1, Deadline.of(30)))
                .hasMessageContaining("refused");
    }
}
