package org.eigenrail.ui.robustness;

import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.events.Buckets;
import org.eigenrail.network.Network;
import org.eigenrail.report.chart.RecoveryChart;
import org.eigenrail.ui.kit.ChartView;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.state.Workspace;

/** The recovery matrix, ordered round the selected station, or else the busiest. */
final class RecoveryView implements RobustnessTab.View {
    private final Workspace workspace;
    private final Runnable redisplay;
    private final ChartView chart;

    RecoveryView(Workspace workspace, Runnable redisplay) {
        this.workspace = workspace;
        this.redisplay = redisplay;
        chart = new ChartView("Recovery chart", workspace);
    }

    @Override
    public JComponent component() {
        return chart;
    }

    @Override
    public void display(Analysis analysis, Timetable timetable, Work work) {
        Network network = timetable.network();
        Set<String> selected = workspace.selection().stations();
        chart.display(null);
        work.start(
                "Finding recovery times",
                progress -> RecoveryChart.of(
                        timetable,
                        selected.stream().findFirst().map(network::stationIndex).orElseGet(() -> busiest(network)),
                        selected),
                chart::display,
                workspace::remark);
    }

    private static int busiest(Network network) {
        Buckets leaving = Buckets.of(network.stations().size(), network.routes().size(), network::origin);
        return IntStream.range(0, leaving.count())
                .reduce((one, other) -> leaving.size(other) > leaving.size(one) ? other : one)
                .orElseThrow();
    }

    @Override
    public void highlight() {
        redisplay.run();
    }
}
