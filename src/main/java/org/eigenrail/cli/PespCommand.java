package org.eigenrail.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.benchmark.Benchmark;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Words;
import org.eigenrail.pesp.Instance;
import org.eigenrail.pesp.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "pesp",
        description = "Solves a benchmark of periodic event scheduling: a PESPlib file or a TimPassLib folder.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class PespCommand implements Callable<Integer> {
    private static final int DECIMALS = 6;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "INPUT", description = "A PESPlib file, or a TimPassLib folder.")
    private Path input;

    @Option(names = "--period", paramLabel = "T", description = "The period. Default: the instance's own, else 60.")
    private @Nullable String period;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write a line \"event; time\" for each event.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print a JSON object in place of a table.")
    private boolean json;

    @Override
    public Integer call() throws FileProblem, NoAnswer, IOException {
        Duration limit = search.timeLimit();
        Benchmark benchmark = Benchmark.read(
                input,
                period == null
                        ? OptionalInt.empty()
                        : OptionalInt.of(FileCommand.option(
                                "--period", period, text -> Counts.parse(text, 1, Instance.LONGEST_PERIOD))));
        if (output != null) {
            AtomicFile.checkPlace(output);
        }
        Instance filed = benchmark.asFiled();
        Solver.Outcome outcome = new Solver(benchmark.toSearch())
                .solve(limit, search.seed(), Optional.empty(), () -> false, better -> {});
        int[] times = outcome.best()
                .orElseThrow(() -> new NoAnswer(
                        input,
                        outcome.proven() && benchmark.toSearch().series().isEmpty()
                                ? "No timetable exists: the bounds contradict each other. Check them, and the period."
                                : "No timetable was found. One may still exist: try a longer --time-limit."))
                .times();
        BigDecimal objective = BigDecimal.valueOf(new Solver(filed)
                        .objective(times)
                        .orElseThrow(() -> new IllegalStateException("The search gave times that break a bound")))
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        if (output != null) {
            benchmark.write(output, times);
        }
        print(filed, objective);
        return 0;
    }

    private void print(Instance filed, BigDecimal objective) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (!json) {
            TextTable.print(
                    out,
                    List.of(
                            List.of(
                                    "Instance",
                                    Words.count(filed.events(), "event") + ", "
                                            + filed.activities().size() + " activities, period " + filed.period()),
                            List.of("Objective", objective.toPlainString())));
            return;
        }
        try (JsonAnswer answer = JsonAnswer.withoutUnit(out)) {
            answer.number("objective", objective);
            answer.count("events", filed.events());
            answer.count("activities", filed.activities().size());
        }
    }
}
