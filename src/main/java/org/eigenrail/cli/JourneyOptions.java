package org.eigenrail.cli;

import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.network.passengers.Passengers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what passengers mind. */
final class JourneyOptions {
    @Option(
            names = "--change-penalty",
            paramLabel = "D",
            description = "What a change costs, in the network's unit. Default: the file's, else 5 minutes.")
    private @Nullable String changePenalty;

    @Option(
            names = "--wait-weight",
            paramLabel = "W",
            description = "How much the wait for the first departure counts. Default: the file's, else 1/2.")
    private @Nullable String waitWeight;

    Network applyTo(Network network) {
        Passengers passengers = network.passengers();
        if (changePenalty != null) {
            passengers = passengers.withChangePenalty(FileCommand.option(
                    "--change-penalty", changePenalty, text -> Durations.parse(text, network.unit())));
        }
        if (waitWeight != null) {
            passengers =
                    passengers.withWaitWeight(FileCommand.option("--wait-weight", waitWeight, Passengers::parseWeight));
        }
        return passengers.equals(network.passengers())
                ? network
                : network.toBuilder().passengers(passengers).build();
    }
}
