package org.eigenrail.ui.fleet;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.fleet.Allocation;
import org.eigenrail.analysis.fleet.Shuffles;
import org.eigenrail.analysis.fleet.Trajectory;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import org.eigenrail.report.chart.FleetCharts;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.ChartView;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Field;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.state.Workspace;

/** The two seeded experiments of Aboumad et al., for the period that is wanted. */
final class ExperimentView extends JPanel {
    private enum Kind {
        SHUFFLE("Shuffle times: smallest fleet"),
        SHUFFLE_BY_RULE("Shuffle times: paper's rule"),
        SPLIT("Split at random");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    private static final int MOST_RUNS = 10_000;

    private final FleetGoalControls goal;
    private final Work work;
    private final Choice<Kind> kind;
    private final ChartView chart;
    private final JLabel target = Look.muted("");
    private int runs = 30;
    private int seed = 1;

    ExperimentView(Workspace workspace, FleetGoalControls goal, Work work, Runnable changed) {
        super(new BorderLayout());
        this.goal = goal;
        this.work = work;
        chart = new ChartView("Experiment chart", workspace);
        kind = Choice.of("Experiment", List.of(Kind.values()), shownKind -> shownKind.title, any -> changed.run());
        Field runsField = new Field("Runs", 4, () -> Integer.toString(runs), text -> {
            runs = Counts.parse(text, 1, MOST_RUNS);
            changed.run();
        });
        Field seedField = new Field("Seed", 4, () -> Integer.toString(seed), text -> {
            seed = Counts.parse(text, 0, Integer.MAX_VALUE);
            changed.run();
        });
        runsField.refresh();
        seedField.refresh();
        Bar bar = new Bar();
        bar.group(kind);
        bar.group("Runs", runsField, "Seed", seedField);
        bar.add(target);
        add(bar, BorderLayout.NORTH);
        add(chart);
    }

    void display(Analysis analysis) {
        Network network = analysis.network();
        FleetGoalControls.Question asked = goal.question();
        Kind chosen = kind.value().orElseThrow();
        int count = runs;
        int start = seed;
        chart.display(null);
        target.setText("to run every " + network.unit().words(asked.period())
                + (chosen != Kind.SPLIT && asked.allocation() == Allocation.ADD
                        ? ", keeping the " + Words.count(network.vehicles(), "vehicle") + " in place"
                        : ""));
        if (chosen == Kind.SPLIT && analysis.utilisation().isEmpty()) {
            target.setText("Mend the deadlock first.");
            return;
        }
        if (chosen == Kind.SPLIT && !analysis.found().orElseThrow().eigenvalue().exceeds(asked.period())) {
            target.setText("The network runs that often already. Ask for a shorter period.");
            return;
        }
        work.start(
                "Running",
                progress -> chosen == Kind.SPLIT
                        ? FleetCharts.trajectories(
                                Trajectory.of(network, asked.period(), count, start, progress), network.unit())
                        : FleetCharts.shuffles(Shuffles.of(
                                network,
                                asked.period(),
                                asked.allocation(),
                                chosen == Kind.SHUFFLE_BY_RULE,
                                count,
                                start,
                                progress)),
                chart::display,
                chart::failed);
    }
}
