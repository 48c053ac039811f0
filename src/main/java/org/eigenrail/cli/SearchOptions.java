package org.eigenrail.cli;

import java.time.Duration;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import picocli.CommandLine.Option;

/** The options of a search for the best timetable. */
final class SearchOptions {
    private static final Fraction LONGEST = Fraction.of(24 * Unit.HOURS.millis());

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long to search, on all cores. Default: 10.")
    private String timeLimit = "10";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Starts the random numbers. Results also depend on the computer's speed. Default: 1.")
    private long seed = 1;

    Duration timeLimit() {
        return FileCommand.option("--time-limit", timeLimit, text -> {
            Fraction limit = Durations.period(text, Unit.SECONDS);
            if (limit.exceeds(LONGEST)) {
                throw new Refusal(Words.quote(text) + " is more than a day. Give at most 86400 seconds.");
            }
            return Duration.ofMillis(limit.ceil());
        });
    }

    long seed() {
        return seed;
    }
}
