package org.eigenrail.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.fleet.Allocation;
import org.eigenrail.analysis.fleet.BestPeriod;
import org.eigenrail.analysis.fleet.Deadline;
import org.eigenrail.analysis.fleet.FleetSearch;
import org.eigenrail.analysis.fleet.NoFleet;
import org.eigenrail.analysis.fleet.PapersRule;
import org.eigenrail.analysis.fleet.Proposal;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.report.export.Exports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fleet", description = "Finds the fewest vehicles for a period, or the shortest period for a fleet.")
final class FleetCommand extends AnswerCommand {
    @Mixin
    private PeriodOption period = new PeriodOption();

    @Option(names = "--vehicles", paramLabel = "N", description = "In place of a period: the fleet that there is.")
    private @Nullable String vehicles;

    @Option(
            names = "--redistribute",
            description = "The vehicles in place may move or go. Else vehicles are only added.")
    private boolean redistribute;

    @Option(
            names = "--greedy",
            description = "Add one vehicle at a time to the critical circuit, which is not optimal.")
    private boolean greedy;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long to search for a smaller fleet, and for the proof (default: 10).")
    private String timeLimit = "10";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the network with the new fleet.")
    private @Nullable Path output;

    @Override
    void run() throws FileProblem, NoAnswer, IOException {
        Network network = period.applyTo(read());
        Allocation allocation = redistribute ? Allocation.REDISTRIBUTE : Allocation.ADD;
        Deadline deadline = Deadline.of(option("--time-limit", timeLimit, text -> Counts.parse(text, 1, 86_400)));
        Fraction wanted = network.service().period();
        try {
            if (vehicles != null) {
                if (greedy || period.isGiven()) {
                    throw new Refusal("--vehicles goes with neither --period nor --greedy. Leave one out.");
                }
                BestPeriod best = BestPeriod.of(
                        network, option("--vehicles", vehicles, Counts::vehicles), allocation, deadline, better -> {});
                answer(best.proposal(), null, best.proven(), best.proof());
            } else if (wanted == null) {
                throw new Refusal("The file has no period. Give --period T, or --vehicles N.");
            } else {
                Proposal proposal = greedy
                        ? PapersRule.of(network, wanted, allocation, stage -> {})
                        : new FleetSearch(network, wanted, allocation, deadline)
                                .prove(deadline)
                                .moveFewest(deadline)
                                .proposal();
                answer(proposal, wanted, proposal.optimal(), proposal.proof());
            }
        } catch (NoFleet impossible) {
            throw noAnswer(String.valueOf(impossible.getMessage()));
        }
    }

    private void answer(Proposal proposal, @Nullable Fraction wanted, boolean optimal, String proof)
            throws FileProblem, IOException {
        Network after = proposal.edit(wanted).apply(proposal.before());
        if (output != null) {
            Exports.network(output, after).forEach(this::note);
        }
        if (!wantsJson()) {
            out().println(proposal.summary() + " " + proof);
            if (proposal.changed().findAny().isPresent()) {
                TextTable.print(
                        out(),
                        Stream.concat(
                                        Stream.of(List.of("Route", "Vehicles", "Change")),
                                        proposal.changed()
                                                .mapToObj(r -> List.of(
                                                        after.label(r),
                                                        Integer.toString(after.routes()
                                                                .get(r)
                                                                .vehicles()),
                                                        proposal.signedChange(r))))
                                .toList());
            }
            return;
        }
        if (!optimal) {
            note(proof);
        }
        try (JsonAnswer json = new JsonAnswer(out(), after.unit())) {
            json.count("vehicles", proposal.vehicles());
            json.count("lowerBound", proposal.lowerBound());
            json.flag("optimal", optimal);
            json.duration("eigenvalue", proposal.eigenvalue());
            json.begin("byRoute");
            for (Route route : after.routes()) {
                json.count(route.id(), route.vehicles());
            }
            json.end();
        }
    }
}
