package org.eigenrail.ui.timetable;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Words;
import org.eigenrail.report.DepartureTable;
import org.eigenrail.report.Palette;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Clipboards;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.table.Cells;
import org.eigenrail.ui.kit.table.RowLink;
import org.eigenrail.ui.state.Answer;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** A row per route and a column per departure. The headings and the routes' names stay put while the times scroll. */
final class TimetableGrid extends JScrollPane {
    static final int MOST_COLUMNS = 1500;
    private static final int MOST_COPIED = 2_000_000;
    private static final int WIDEST_LABEL = 190;

    private final Workspace workspace;
    private final Part labels = new Part(false);
    private final Part times = new Part(true);
    private final JTable labelTable = Look.named(new JTable(labels), "Timetable routes");
    private final JTable timeTable = Look.named(new JTable(times), "Timetable departures");
    private final RowLink link;
    private @Nullable DepartureTable table;

    TimetableGrid(Workspace workspace) {
        this.workspace = workspace;
        labelTable.setSelectionModel(timeTable.getSelectionModel());
        labelTable.setDefaultRenderer(Object.class, new Cells(this::styleLabel));
        timeTable.setDefaultRenderer(
                Object.class, new Cells((label, row, column) -> label.setHorizontalAlignment(SwingConstants.CENTER)));
        link = new RowLink(
                timeTable,
                workspace,
                row -> Selection.ofRoutes(route(row).id()),
                (row, selection) -> selection.concerns(route(row)));
        for (JTable part : List.of(labelTable, timeTable)) {
            part.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
            part.setFillsViewportHeight(true);
            part.getTableHeader().setReorderingAllowed(false);
            part.getTableHeader().setResizingAllowed(false);
            Cells.letTabLeave(part);
            Act.bind(part, "menu C", () -> copy(requireNonNull(table), link.selectedRows()));
        }
        labelTable.setFocusable(false);
        labelTable.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                timeTable.requestFocusInWindow();
            }
        });
        setViewportView(timeTable);
        setRowHeaderView(labelTable);
        setCorner(UPPER_LEADING_CORNER, labelTable.getTableHeader());
        setBorder(BorderFactory.createEmptyBorder());
        getRowHeader()
                .addChangeListener(
                        event -> getVerticalScrollBar().setValue(getRowHeader().getViewPosition().y));
    }

    private Route route(int row) {
        DepartureTable shown = requireNonNull(table);
        return shown.timetable().network().routes().get(shown.routes().get(row));
    }

    void display(DepartureTable next) {
        link.refill(() -> {
            table = next;
            labels.fireTableStructureChanged();
            if (times.getColumnCount() != timeTable.getColumnCount()) {
                times.fireTableStructureChanged();
            }
            times.fireTableDataChanged();
        });
        FontMetrics metrics = getFontMetrics(timeTable.getFont());
        int padding = UIScale.scale(18);
        for (int column = 0; column < labels.getColumnCount(); column++) {
            int own = column;
            int widest = IntStream.range(0, Math.min(500, labels.getRowCount()))
                    .map(row -> metrics.stringWidth(next.labels(row).get(own)))
                    .max()
                    .orElse(0);
            int width = Math.max(
                            metrics.stringWidth(labels.getColumnName(column)),
                            widest + (hasSwatch(column) ? padding : 0))
                    + padding;
            labelTable
                    .getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(Math.min(width, UIScale.scale(WIDEST_LABEL)));
            Cells.alignHeading(labelTable, column, SwingConstants.LEADING);
        }
        labelTable.setPreferredScrollableViewportSize(labelTable.getPreferredSize());
        int characters = IntStream.range(0, Math.min(50, times.getRowCount()))
                .map(row -> next.departure(row, 0).length())
                .max()
                .orElse(0);
        int width = metrics.stringWidth("0".repeat(Math.max(5, characters))) + padding;
        for (int column = 0; column < times.getColumnCount(); column++) {
            timeTable.getColumnModel().getColumn(column).setPreferredWidth(width);
            Cells.alignHeading(timeTable, column, SwingConstants.CENTER);
        }
        revalidate();
    }

    private boolean hasSwatch(int column) {
        return column == 0
                && !requireNonNull(table).timetable().network().lines().isEmpty();
    }

    private void styleLabel(JLabel label, int row, int column) {
        DepartureTable shown = requireNonNull(table);
        Network network = shown.timetable().network();
        int line = network.lineIndexOf(shown.routes().get(row));
        if (hasSwatch(column) && line >= 0) {
            label.setIcon(Look.swatch(Palette.of(network, line)));
        }
        if (workspace.answer() instanceof Answer.Solved solved
                && solved.findings().critical().routes().contains(route(row).id())) {
            label.setForeground(Look.palette().accent());
            label.setToolTipText(network.label(shown.routes().get(row)) + "\nis on the critical circuit");
        }
    }

    /** Copies the headings and some rows. */
    void copy(DepartureTable source, IntStream rows) {
        int[] chosen = rows.toArray();
        if ((long) chosen.length * source.departureColumns() > MOST_COPIED) {
            workspace.remark("That is too much for the clipboard. Filter by station or line, or shorten the hours.");
            return;
        }
        Clipboards.copyRows(IntStream.concat(IntStream.of(-1), Arrays.stream(chosen))
                .mapToObj(row -> source.text().get(row + 1))
                .toList());
        workspace.remark("Copied " + Words.count(chosen.length, "route") + ", ready to paste into a spreadsheet.");
    }

    /** The columns that say which route a row is, or those of its times. */
    private final class Part extends AbstractTableModel {
        private final boolean ofTimes;

        Part(boolean ofTimes) {
            this.ofTimes = ofTimes;
        }

        @Override
        public int getRowCount() {
            return table == null ? 0 : table.routes().size();
        }

        @Override
        public int getColumnCount() {
            return table == null
                    ? 0
                    : ofTimes
                            ? Math.min(MOST_COLUMNS, table.departureColumns())
                            : table.labelHeadings().size();
        }

        @Override
        public String getColumnName(int column) {
            return ofTimes
                    ? Integer.toString(column + 1)
                    : requireNonNull(table).labelHeadings().get(column);
        }

        @Override
        public Object getValueAt(int row, int column) {
            DepartureTable shown = requireNonNull(table);
            return ofTimes
                    ? shown.departure(row, column)
                    : Words.oneLine(shown.labels(row).get(column));
        }
    }
}
