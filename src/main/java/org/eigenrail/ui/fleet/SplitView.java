package org.eigenrail.ui.fleet;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.fleet.Split;
import org.eigenrail.network.Unit;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.kit.table.Attribute;
import org.eigenrail.ui.kit.table.RowTable;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;

/** The ranked ways to split a critical station. */
final class SplitView extends JPanel {
    private final Work work;
    private final RowTable<Split> table;

    SplitView(Workspace workspace, Work work, Act byHand) {
        super(new BorderLayout());
        this.work = work;
        table = new RowTable<>(
                "Splits",
                workspace,
                split -> Selection.ofStation(split.of().station().id()),
                (split, selection) -> false);
        Signal chosen = new Signal();
        table.getSelectionModel().addListSelectionListener(event -> chosen.fire());
        Bar bar = new Bar();
        bar.group(
                new Act(
                                "Apply This Split",
                                () -> SplitPrompt.apply(
                                        workspace, table.selected().get(0)))
                        .when(() -> table.selected().size() == 1, chosen)
                        .button(),
                Look.muted("Or select any station, and"),
                byHand.menuLink());
        add(ScrollPage.scrolling(table));
        add(bar, BorderLayout.SOUTH);
    }

    void display(Analysis analysis) {
        table.whenEmpty(analysis.found().isEmpty() ? "Mend the deadlock first." : "");
        table.clear();
        analysis.found()
                .ifPresent(found -> work.start(
                        "Trying splits",
                        progress -> Split.suggestions(analysis, progress),
                        splits -> {
                            Unit unit = analysis.network().unit();
                            table.whenEmpty(
                                    "No single split shortens the period: a vehicle's own round trip, or a second circuit, is as slow.");
                            table.fill(
                                    List.of(
                                            Attribute.text(
                                                    "Station",
                                                    110,
                                                    split ->
                                                            split.of().station().name()),
                                            Attribute.<Split>text(
                                                            "On the new platform",
                                                            360,
                                                            split -> (split.cuts() ? "Cuts the network! " : "")
                                                                    + split.of().describe(split.moved()))
                                                    .stressedIf(Split::cuts),
                                            Attribute.time(
                                                    "Period",
                                                    unit,
                                                    split -> split.eigenvalue().orElseThrow()),
                                            Attribute.time(
                                                    "Gain",
                                                    unit,
                                                    split -> found.eigenvalue()
                                                            .minus(split.eigenvalue()
                                                                    .orElseThrow())),
                                            Attribute.count("Transfers lost", Split::transfersLost)),
                                    splits);
                        },
                        table::failed));
    }
}
