package org.eigenrail.ui.fleet;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.fleet.Allocation;
import org.eigenrail.analysis.fleet.BestPeriod;
import org.eigenrail.analysis.fleet.Deadline;
import org.eigenrail.analysis.fleet.FleetSearch;
import org.eigenrail.analysis.fleet.Frontier;
import org.eigenrail.analysis.fleet.Proposal;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.network.Network;
import org.eigenrail.report.chart.FleetCharts;
import org.eigenrail.report.map.Overlay;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.AnswerTab;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.ChartView;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.kit.Views;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The goal and its answer on the left; on the right the changes, the frontier, splits or an experiment. */
public final class FleetTab extends AnswerTab {
    private final FleetGoalControls goal;
    private final ProposalPane proposal;
    private final ChartView frontier;
    private final SplitView splits;
    private final ExperimentView experiments;
    private final Views views = new Views();
    private final Work search = new Work();
    private final Work work = new Work();
    private final Act splitHere;
    private @Nullable Frontier drawn;
    private List<Object> answered = List.of();

    /** Counts the searches, so that a late word from an old one is ignored. */
    private int searches;

    public FleetTab(Workspace workspace) {
        super("Fleet", workspace);
        goal = new FleetGoalControls(workspace, this::redisplay);
        proposal = new ProposalPane(workspace, goal, search);
        frontier = new ChartView("Fleet chart", workspace);
        experiments = new ExperimentView(workspace, goal, work, this::redisplay);
        splitHere = new Act(
                        "Split Station…",
                        () -> SplitPrompt.ask(
                                this,
                                workspace,
                                workspace.selection().stations().iterator().next()))
                .when(() -> workspace.selection().stations().size() == 1, workspace.selected);
        splits = new SplitView(workspace, work, splitHere);
        frontier.onClick((series, item) -> {
            if (drawn != null && series == FleetCharts.FRONTIER) {
                stopSearch();
                Proposal point = drawn.points().get(item);
                proposal.display(
                        point, null, "This is the chart's point, in place of the goal above. " + point.proof());
                frontier.mark((double) point.vehicles());
            }
        });
        views.with("Changes", proposal.changes())
                .with("Period against fleet", frontier)
                .with("Split a station", splits)
                .with("Experiments", experiments);
        Bar bar = new Bar();
        bar.group(views.buttons(this::redisplay));
        bar.add(work);
        JPanel right = new JPanel(new BorderLayout());
        right.add(bar, BorderLayout.NORTH);
        right.add(views);
        content.add(Views.beside(ScrollPage.scrolling(proposal), 31, right));
    }

    /** Splits the selected station by hand. */
    public Act splitHere() {
        return splitHere;
    }

    /** Asks for the fewest vehicles at the present period, moving those in place. */
    public void rightSize() {
        goal.rightSize();
    }

    private void stopSearch() {
        search.stop();
        searches++;
    }

    @Override
    protected void rest() {
        stopSearch();
        work.stop();
        answered = List.of();
        workspace.overlay(Overlay.NONE);
    }

    @Override
    protected void display(Analysis analysis) {
        work.stop();
        if (analysis.shortest() instanceof ShortestPeriod.NoCircuit) {
            rest();
            sayError(analysis);
            return;
        }
        goal.display(analysis);
        // Changing the view keeps the answer on the left.
        List<Object> question = List.of(workspace.network(), goal.question());
        if (!question.equals(answered)) {
            answered = question;
            drawn = null;
            frontier.mark(null);
            frontier.display(null);
            answer(workspace.network());
        }
        if (views.shows(frontier) && drawn == null) {
            drawFrontier(workspace.network());
        } else if (views.shows(splits)) {
            splits.display(analysis);
        } else if (views.shows(experiments)) {
            experiments.display(analysis);
        }
    }

    private void drawFrontier(Network network) {
        FleetGoalControls.Question asked = goal.question();
        work.start(
                "Finding the frontier",
                progress -> Frontier.of(network, asked.period(), asked.allocation(), progress),
                found -> {
                    drawn = found;
                    frontier.display(FleetCharts.frontier(found, network.unit()));
                },
                frontier::failed);
    }

    private void answer(Network network) {
        stopSearch();
        int thisSearch = searches;
        FleetGoalControls.Question asked = goal.question();
        Fraction period = asked.byFleet() ? null : asked.period();
        Consumer<Proposal> interim = best -> SwingUtilities.invokeLater(() -> {
            if (thisSearch == searches) {
                proposal.display(best, period, asked.byFleet() ? "Not proven shortest." : best.proof());
            }
        });
        proposal.say("");
        search.start(
                "Searching",
                progress -> {
                    Deadline deadline = new Deadline(asked.seconds(), progress);
                    if (asked.byFleet()) {
                        BestPeriod best = BestPeriod.of(
                                network,
                                asked.vehicles(),
                                asked.allocation(),
                                deadline,
                                better -> interim.accept(better.proposal()));
                        return Map.entry(best.proposal(), best.proof());
                    }
                    FleetSearch fleet = new FleetSearch(network, asked.period(), asked.allocation(), deadline);
                    interim.accept(fleet.proposal());
                    interim.accept(fleet.prove(deadline).proposal());
                    Proposal best = fleet.moveFewest(deadline).proposal();
                    return Map.entry(
                            best,
                            best.proof()
                                    + (asked.allocation() == Allocation.ADD ? " Redistributing may need fewer." : ""));
                },
                found -> proposal.display(found.getKey(), period, found.getValue()),
                why -> {
                    if (!why.isEmpty()) {
                        proposal.say(why);
                    }
                });
    }
}
