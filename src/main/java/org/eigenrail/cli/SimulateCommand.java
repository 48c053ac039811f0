package org.eigenrail.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.delay.CycleTime;
import org.eigenrail.analysis.delay.Estimate;
import org.eigenrail.analysis.delay.Punctuality;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.report.chart.PunctualityChart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Prints the expected cycle time and the punctuality under random running times.")
final class SimulateCommand extends AnswerCommand {
    private static final int DECIMALS = 6;

    @Mixin
    private PeriodOption period = new PeriodOption();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--within",
            paramLabel = "D",
            description = "The delay that still counts as punctual. Default: 3 minutes, or less at a short period.")
    private @Nullable String within;

    @Override
    void run() throws FileProblem, NoAnswer, IOException {
        Network network = period.applyTo(read());
        Optional<Long> tolerance = Optional.ofNullable(within)
                .map(typed -> option("--within", typed, text -> Durations.parse(text, network.unit())));
        Analysis analysis = solve(network);
        boolean varies =
                network.routes().stream().anyMatch(route -> !route.variation().isEmpty());
        if (!varies) {
            note(
                    "No route has a variation, so the cycle time is the shortest period and everything is punctual."
                            + (network.ticks().areWholePeriods()
                                    ? ""
                                    : " It can be shorter still, as runs that leave as soon as they may need not be evenly spaced."));
        }
        analysis.error().ifPresent(error -> note("Punctuality needs a realistic timetable. " + error.text()));
        CycleTime cycle = CycleTime.of(analysis, seed, done -> {});
        Fraction every = analysis.period().orElseThrow();
        if (analysis.realistic().isPresent() && cycle.exceeds(every)) {
            note("The expected cycle time is more than the period of "
                    + network.unit().exactWords(every) + ", so delays grow all day. Choose a longer --period.");
        }
        Optional<Punctuality> punctuality = analysis.realistic()
                .filter(timetable -> varies)
                .map(timetable -> Punctuality.of(
                        timetable, tolerance.orElseGet(() -> Punctuality.usualTolerance(timetable)), seed, done -> {}));
        if (wantsJson()) {
            json(network, cycle, punctuality);
            return;
        }
        out().println("Period: " + network.unit().exactWords(every));
        out().println("Expected cycle time: " + cycle.describe(network.unit()));
        punctuality.ifPresent(result -> {
            out().println(result.summary() + " Ranges are 95 % intervals.");
            TextTable.print(out(), PunctualityChart.rows(result));
        });
    }

    private void json(Network network, CycleTime cycle, Optional<Punctuality> punctuality) throws IOException {
        try (JsonAnswer json = new JsonAnswer(out(), network.unit())) {
            json.flag("exact", cycle instanceof CycleTime.Exact);
            if (cycle instanceof CycleTime.Exact exact) {
                for (String key : List.of("cycleTime", "low", "high")) {
                    json.duration(key, exact.time());
                }
            } else if (cycle instanceof CycleTime.Simulated simulated) {
                estimate(
                        json,
                        "cycleTime",
                        simulated.time().times(1.0 / network.unit().millis()));
            }
            if (punctuality.isPresent()) {
                json.duration("within", Fraction.of(punctuality.get().tolerance()));
                json.begin("punctuality");
                for (Punctuality.Score score : punctuality.get().stations()) {
                    json.begin(network.stations().get(score.station()).id());
                    estimate(json, "share", score.punctual());
                    json.end();
                }
                json.end();
            }
        }
    }

    private static void estimate(JsonAnswer json, String key, Estimate estimate) throws IOException {
        json.text(key, Estimate.decimal(estimate.mean(), DECIMALS));
        json.text("low", Estimate.decimal(estimate.low(), DECIMALS));
        json.text("high", Estimate.decimal(estimate.high(), DECIMALS));
    }
}
