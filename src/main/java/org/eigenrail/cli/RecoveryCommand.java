package org.eigenrail.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.delay.Recovery;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.report.chart.RecoveryChart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "recovery", description = "Prints the largest delay at each station that never shows at each other.")
final class RecoveryCommand extends AnswerCommand {
    @Mixin
    private PeriodOption period = new PeriodOption();

    @Override
    void run() throws FileProblem, NoAnswer, IOException {
        Network network = period.applyTo(read());
        Timetable timetable = realistic(solve(network));
        if (!wantsJson()) {
            out().println("Recovery times in " + network.unit() + " at a period of "
                    + network.unit().exactWords(timetable.period()) + "; an empty cell is never reached.");
            TextTable.print(out(), RecoveryChart.rows(timetable));
            return;
        }
        Recovery recovery = new Recovery(timetable);
        List<Station> stations = network.stations();
        try (JsonAnswer json = new JsonAnswer(out(), network.unit())) {
            json.duration("period", timetable.period());
            json.begin("recovery");
            for (int from = 0; from < stations.size(); from++) {
                Map<Integer, Fraction> row = recovery.from(from, null);
                json.begin(stations.get(from).id());
                for (int to = 0; to < stations.size(); to++) {
                    json.duration(stations.get(to).id(), Optional.ofNullable(row.get(to)));
                }
                json.end();
            }
            json.end();
        }
    }
}
