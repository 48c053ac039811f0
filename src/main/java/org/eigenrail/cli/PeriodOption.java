package org.eigenrail.cli;

import org.eigenrail.network.Durations;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that overrides the file's period. */
final class PeriodOption {
    @Option(
            names = "--period",
            paramLabel = "T",
            description = "The period, in the network's unit: 10, 7.5, 7:30 or 8/3.")
    private @Nullable String period;

    boolean isGiven() {
        return period != null;
    }

    Network applyTo(Network network) {
        return period == null
                ? network
                : Edit.period(FileCommand.option("--period", period, text -> Durations.period(text, network.unit())))
                        .apply(network);
    }
}
