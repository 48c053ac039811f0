package org.eigenrail.ui.timetable;

import java.awt.BorderLayout;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.delay.Propagation;
import org.eigenrail.analysis.timetable.Corridor;
import org.eigenrail.analysis.timetable.Planning;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Service;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.report.chart.TimeDistanceChart;
import org.eigenrail.report.sheet.Drawings;
import org.eigenrail.ui.kit.ChartView;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Sliding;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.state.Scenario;
import org.eigenrail.ui.state.Workspace;

/** The live time-distance diagram, along a line or the selected stations, with any delay scenario over it. */
final class DiagramView extends JPanel {
    private static final int STEPS = 1000;

    private record Drawn(TimeDistanceChart.WithSlopes diagram, Fraction from) {}

    private final Workspace workspace;
    private final Scenario scenario;
    private final ChartView chart;
    private final JSlider time = Look.named(new JSlider(0, STEPS, 0), "Start of the diagram");
    private final JLabel hint = Look.muted("");
    private final Work work = new Work();
    private boolean followsDelay = true;
    private boolean moving;

    DiagramView(Workspace workspace, Scenario scenario, Runnable redisplay) {
        super(new BorderLayout());
        this.workspace = workspace;
        this.scenario = scenario;
        chart = new ChartView("Time-distance diagram", workspace);
        JPanel foot = new JPanel(new MigLayout("insets 0 10 0 10, fillx, hidemode 3", "[][240!][grow, fill]"));
        foot.add(new JLabel("Earlier or later"));
        foot.add(time, "growx");
        foot.add(hint, "wmin 0, gapleft 10");
        foot.add(work);
        add(chart);
        add(foot, BorderLayout.SOUTH);
        Runnable ifShowing = () -> {
            if (isShowing()) {
                redisplay.run();
            }
        };
        time.addChangeListener(event -> {
            if (!moving) {
                followsDelay = false;
                ifShowing.run();
            }
        });
        scenario.changed.listen(() -> {
            followsDelay = true;
            ifShowing.run();
        });
        workspace.selected.listen(ifShowing);
    }

    void rest() {
        work.stop();
    }

    /** Selected stations come first, then the chosen line, then the selected route's line. */
    void display(Analysis analysis, Timetable timetable, String lineId) {
        Network network = analysis.network();
        List<Integer> picked = workspace.selection().stations().stream()
                .map(network::stationIndex)
                .toList();
        int line = network.line(lineId)
                .map(network.lines()::indexOf)
                .or(() -> workspace.selection().routes().stream()
                        .map(network::routeIndex)
                        .map(network::lineIndexOf)
                        .filter(lineIndex -> lineIndex >= 0)
                        .findFirst())
                .orElse(network.lines().isEmpty() || picked.size() == 1 ? -1 : 0);
        Supplier<Propagation> delays =
                scenario.delays().isEmpty() || analysis.realistic().isEmpty() ? null : scenario.propagation(timetable);
        Service service = network.service();
        Fraction length = Fraction.of(service.end() - service.start());
        Fraction chosen = followsDelay
                ? null
                : length.times(Fraction.of(time.getValue(), STEPS + 1))
                        .floorTo(Fraction.of(Unit.MINUTES.millis()))
                        .plus(service.start());
        hint.setText("Drag a run to shift its line. Shift-click stations on the map for another path.");
        work.start(
                "Drawing",
                progress -> {
                    Propagation spread = delays == null ? null : delays.get();
                    Corridor corridor = picked.size() > 1 || (line < 0 && !picked.isEmpty())
                            ? Corridor.through(network, picked)
                            : line >= 0 ? Corridor.ofLine(network, line) : Drawings.fromBottleneck(analysis);
                    Fraction from = chosen != null ? chosen : Drawings.startOfDiagram(timetable, spread);
                    return new Drawn(TimeDistanceChart.withSlopes(timetable, corridor, from, spread), from);
                },
                drawn -> {
                    chart.display(drawn.diagram().chart());
                    chart.slide(sliding(timetable, drawn.diagram().slopes()));
                    moving = true;
                    time.setValue(
                            followsDelay
                                    ? (int) drawn.from()
                                            .plus(-service.start())
                                            .dividedBy(length)
                                            .min(Fraction.ONE)
                                            .times(STEPS)
                                            .floor()
                                    : time.getValue());
                    moving = false;
                },
                why -> {
                    chart.display(null);
                    hint.setText(why);
                });
    }

    /** A line moves as a whole, and a route on no line by itself. */
    private Sliding sliding(Timetable timetable, List<TimeDistanceChart.Slope> slopes) {
        Network network = timetable.network();
        IntUnaryOperator group = route -> network.lineIndexOf(route) >= 0 ? network.lineIndexOf(route) : -1 - route;
        boolean fine = Fraction.of(10 * Unit.MINUTES.millis()).exceeds(timetable.period());
        return new Sliding(
                slopes.stream()
                        .map(slope -> new Sliding.Handle(
                                slope.route(),
                                group.applyAsInt(slope.route()),
                                slope.leaves(),
                                slope.fromHeight(),
                                slope.arrives(),
                                slope.toHeight()))
                        .toList(),
                fine ? 5.0 * Unit.SECONDS.millis() : (double) Unit.MINUTES.millis(),
                (handle, by) -> Words.oneLine(
                                network.lineOf(handle.id()).map(Line::name).orElseGet(() -> network.label(handle.id())))
                        + ": " + network.unit().words(Math.round(Math.abs(by))) + (by < 0 ? " earlier" : " later"),
                (handle, by) -> {
                    if (!workspace.isStale()) {
                        workspace.attempt(Planning.shiftLine(timetable, handle.id(), Fraction.of(Math.round(by))));
                    }
                });
    }
}
