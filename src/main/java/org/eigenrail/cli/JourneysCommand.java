package org.eigenrail.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.journeys.Journeys;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Station;
import org.eigenrail.report.JourneyTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "journeys",
        description = "Prints how long the journey between every two stations feels, with its waits and changes.")
final class JourneysCommand extends AnswerCommand {
    private static final int MOST_CHANGES = 10;

    @Mixin
    private PeriodOption period = new PeriodOption();

    @Mixin
    private JourneyOptions passengers = new JourneyOptions();

    @Override
    void run() throws FileProblem, NoAnswer, IOException {
        Journeys journeys = Journeys.of(realistic(solve(passengers.applyTo(period.applyTo(read())))), share -> {});
        if (wantsJson()) {
            json(journeys);
            return;
        }
        out().println(journeys.summary());
        out().println("Perceived times in " + journeys.network().unit() + "; an empty cell has no journey.");
        TextTable.print(out(), JourneyTables.matrix(journeys, 1));
        List<List<String>> changes = JourneyTables.changes(journeys);
        if (changes.size() > 1) {
            out().println();
            out().println("The changes that lose the most time:");
            TextTable.print(out(), changes.subList(0, Math.min(changes.size(), 1 + MOST_CHANGES)));
        }
    }

    private void json(Journeys journeys) throws IOException {
        List<Station> stations = journeys.network().stations();
        try (JsonAnswer json = new JsonAnswer(out(), journeys.network().unit())) {
            json.duration("mean", journeys.mean());
            json.count("unserved", journeys.unserved());
            json.flag("estimate", journeys.network().passengers().isEstimate());
            json.begin("perceived");
            for (int from = 0; from < stations.size(); from++) {
                IntFunction<Optional<Fraction>> row = journeys.from(from);
                json.begin(stations.get(from).id());
                for (int to = 0; to < stations.size(); to++) {
                    if (to != from) {
                        json.duration(stations.get(to).id(), row.apply(to));
                    }
                }
                json.end();
            }
            json.end();
        }
    }
}
