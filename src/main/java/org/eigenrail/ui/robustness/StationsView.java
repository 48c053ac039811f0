package org.eigenrail.ui.robustness;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.delay.Vulnerability;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.report.chart.ReachChart;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.ChartView;
import org.eigenrail.ui.kit.Field;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.kit.Views;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.kit.table.Attribute;
import org.eigenrail.ui.kit.table.RowTable;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Stations ranked by the harm that a test delay there does, and by how exposed they are; and the curves beside. */
final class StationsView implements RobustnessTab.View {
    private final Workspace workspace;
    private final RowTable<Vulnerability.Score> table;
    private final ChartView chart;
    private final Field delay;
    private final JLabel unit = new JLabel();
    private final JPanel panel;
    private @Nullable Long chosenDelay;
    private @Nullable Vulnerability scores;

    StationsView(Workspace workspace, Runnable redisplay) {
        this.workspace = workspace;
        table = new RowTable<>(
                "Stations by harm",
                workspace,
                score -> Selection.ofStation(station(score).id()),
                (score, selection) ->
                        selection.stations().contains(station(score).id()));
        table.getTableHeader()
                .setToolTipText(
                        "Hits: the other stations that the test delay here makes late.\nHarm: the sum of their worst delays.\nHit by: the other stations whose test delay shows here.\nExposure: the sum of the worst delays that they cause here.");
        chart = new ChartView("Reach chart", workspace);
        delay = new Field(
                "Test delay",
                4,
                () -> chosenDelay == null ? "" : workspace.network().unit().number(chosenDelay),
                text -> {
                    chosenDelay = text.isBlank()
                            ? null
                            : Durations.period(text, workspace.network().unit()).ceil();
                    redisplay.run();
                });
        workspace.opened.listen(() -> {
            chosenDelay = null;
            redisplay.run();
        });
        Bar bar = new Bar();
        bar.group(
                "With each station in turn late by",
                Look.styled(delay, "placeholderForeground: $Eigenrail.muted")
                        .tip("The test delay. Leave it empty for one period."),
                unit);
        JPanel left = new JPanel(new BorderLayout());
        left.add(bar, BorderLayout.NORTH);
        left.add(ScrollPage.scrolling(table));
        panel = Views.beside(left, 42, chart);
    }

    private Station station(Vulnerability.Score score) {
        return requireNonNull(scores).timetable().network().stations().get(score.station());
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void display(Analysis analysis, Timetable timetable, Work work) {
        Network network = timetable.network();
        Fraction size = chosenDelay == null ? timetable.period() : Fraction.of(chosenDelay);
        delay.placeholder(network.unit().number(size)).refresh();
        unit.setText(network.unit().symbol());
        table.whenEmpty("");
        table.fill(columns(network), List.of());
        scores = null;
        highlight();
        work.start(
                "Trying each station",
                progress -> Vulnerability.of(timetable, size, progress),
                found -> {
                    scores = found;
                    table.fill(columns(network), found.byHarm());
                    highlight();
                },
                table::failed);
    }

    @Override
    public void highlight() {
        chart.display(
                scores == null
                        ? null
                        : ReachChart.of(scores, workspace.selection().stations()));
    }

    private static List<Attribute<Vulnerability.Score>> columns(Network network) {
        return List.of(
                Attribute.text(
                        "Station",
                        200,
                        score -> network.stations().get(score.station()).name()),
                Attribute.count("Hits", Vulnerability.Score::hits),
                Attribute.time("Harm", network.unit(), Vulnerability.Score::harm),
                Attribute.count("Hit by", Vulnerability.Score::hitBy),
                Attribute.time("Exposure", network.unit(), Vulnerability.Score::exposure));
    }
}
