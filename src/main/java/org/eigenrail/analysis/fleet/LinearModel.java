package org.eigenrail.analysis.fleet;

import com.google.ortools.sat.CpModelProto;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** An integer program in the form that CP-SAT reads. Its own builder needs the native library, which this process never loads. */
final class LinearModel {
    /** A sum of variables, each with a whole factor. A variable is known by its number. */
    static final class Sum {
        private final Map<Integer, Long> factors = new LinkedHashMap<>();

        static Sum of(int... variables) {
            Sum sum = new Sum();
            Arrays.stream(variables).forEach(variable -> sum.plus(variable, 1));
            return sum;
        }

        Sum plus(int variable, long factor) {
            factors.merge(variable, factor, Long::sum);
            factors.remove(variable, 0L);
            return this;
        }
    }

    private final CpModelProto.Builder model = CpModelProto.newBuilder();

    int newVariable(long least, long most) {
        model.addVariablesBuilder().addDomain(least).addDomain(most);
        return model.getVariablesCount() - 1;
    }

    void requireBetween(long least, Sum sum, long most) {
        model.addConstraintsBuilder()
                .getLinearBuilder()
                .addAllVars(sum.factors.keySet())
                .addAllCoeffs(sum.factors.values())
                .addDomain(least)
                .addDomain(most);
    }

    void requireAtLeast(Sum sum, long least) {
        requireBetween(least, sum, Long.MAX_VALUE);
    }

    void requireAtMost(Sum sum, long most) {
        requireBetween(Long.MIN_VALUE, sum, most);
    }

    void minimise(Sum sum) {
        model.clearObjective()
                .getObjectiveBuilder()
                .addAllVars(sum.factors.keySet())
                .addAllCoeffs(sum.factors.values());
    }

    /** Suggests a value for the search to start from. */
    void hint(int variable, long value) {
        model.getSolutionHintBuilder().addVars(variable).addValues(value);
    }

    CpModelProto build() {
        return model.build();
    }
}
