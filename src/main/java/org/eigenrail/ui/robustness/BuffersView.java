package org.eigenrail.ui.robustness;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.delay.RunBuffer;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.kit.table.Attribute;
import org.eigenrail.ui.kit.table.RowTable;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** Each route's buffer, the smallest first. */
final class BuffersView implements RobustnessTab.View {
    private final RowTable<RunBuffer> table;
    private final JScrollPane pane;
    private Network network = Network.EMPTY;

    BuffersView(Workspace workspace) {
        table = new RowTable<>(
                "Buffers table",
                workspace,
                buffer -> Selection.ofRoutes(route(buffer).id()),
                (buffer, selection) -> selection.concerns(route(buffer)));
        table.getTableHeader().setToolTipText("Buffer: how much longer a run may take before it holds up a departure");
        pane = ScrollPage.scrolling(table);
    }

    private Route route(RunBuffer buffer) {
        return network.routes().get(buffer.route());
    }

    @Override
    public JComponent component() {
        return pane;
    }

    @Override
    public void display(Analysis analysis, Timetable timetable, Work work) {
        Network next = timetable.network();
        List<Attribute<RunBuffer>> columns = List.of(
                Attribute.text("Route", 300, buffer -> next.label(buffer.route())),
                Attribute.time(
                        "Travel time",
                        next.unit(),
                        buffer -> Fraction.of(next.routes().get(buffer.route()).time())),
                Attribute.time("Buffer", next.unit(), RunBuffer::time)
                        .stressedIf(buffer -> buffer.time().signum() == 0),
                Attribute.text("Beyond that, it first holds up", 400, buffer -> next.label(buffer.waiting())));
        table.whenEmpty("");
        table.fill(columns, List.of());
        network = next;
        work.start(
                "Measuring",
                progress -> RunBuffer.of(timetable),
                buffers -> {
                    table.whenEmpty("No departure waits for any arrival.");
                    table.fill(columns, buffers);
                },
                table::failed);
    }
}
