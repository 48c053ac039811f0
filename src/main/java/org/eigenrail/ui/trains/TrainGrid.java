package org.eigenrail.ui.trains;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.dayplan.Departures;
import org.eigenrail.analysis.dayplan.Schedule;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Words;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Clipboards;
import org.eigenrail.ui.kit.Keyboard;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.table.Cells;
import org.jspecify.annotations.Nullable;

/** Stations down the side and trains across, with either departures or the stops to tick. */
final class TrainGrid extends JScrollPane {
    private final Model model = new Model();
    private final JTable table = Look.named(new JTable(model), "Trains grid");
    private final JList<String> names = new JList<>();
    private final Runnable selected;
    private @Nullable Departures departures;
    private @Nullable Schedule schedule;
    private List<Integer> stations = List.of();
    private Set<Integer> lit = Set.of();
    private boolean seconds;
    private boolean filling;

    /** Space, or a click while the stops show, is {@code tick}; Enter or a double click is {@code open}. */
    TrainGrid(Runnable selected, Runnable tick, Runnable open, List<Act> menu) {
        this.selected = selected;
        setViewportView(table);
        setRowHeaderView(names);
        Keyboard.frame(this);
        setCorner(UPPER_LEFT_CORNER, Look.muted("  Train →"));
        names.setFocusable(false);
        names.setSelectionModel(new DefaultListSelectionModel() {
            @Override
            public void setSelectionInterval(int from, int to) {
                table.changeSelection(to, Math.max(0, table.getSelectedColumn()), false, false);
            }
        });
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setFillsViewportHeight(true);
        table.setCellSelectionEnabled(true);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getTableHeader().setReorderingAllowed(false);
        table.setDefaultRenderer(Object.class, new Cells(this::style));
        Cells.letTabLeave(table);
        table.getSelectionModel().addListSelectionListener(event -> announce());
        table.getColumnModel().getSelectionModel().addListSelectionListener(event -> announce());
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                choose(table.columnAtPoint(event.getPoint()));
                if (event.getClickCount() == 2) {
                    open.run();
                }
            }
        });
        JPopupMenu popup = new JPopupMenu();
        Act.fill(popup, List.of(menu));
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                int column = table.columnAtPoint(event.getPoint());
                if (row < 0 || column < 0) {
                    return;
                }
                table.changeSelection(row, column, false, false);
                if (SwingUtilities.isRightMouseButton(event)) {
                    SwingUtilities.updateComponentTreeUI(popup);
                    popup.show(table, event.getX(), event.getY());
                } else if (schedule == null) {
                    tick.run();
                } else if (event.getClickCount() == 2) {
                    open.run();
                }
            }
        });
        table.registerKeyboardAction(event -> tick.run(), Act.stroke("SPACE"), WHEN_FOCUSED);
        table.registerKeyboardAction(event -> open.run(), Act.stroke("ENTER"), WHEN_FOCUSED);
        Act.bind(table, "menu C", this::copy);
    }

    private void announce() {
        if (!filling) {
            selected.run();
        }
    }

    /** Shows a schedule's times, or with null the stops. The selection stays where it is. */
    void display(Departures next, List<Integer> rows, @Nullable Schedule times) {
        int row = table.getSelectedRow();
        int column = table.getSelectedColumn();
        departures = next;
        stations = rows;
        schedule = times;
        seconds = times != null && times.hasSeconds();
        filling = true;
        model.fireTableStructureChanged();
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        String clock = seconds ? "00:00:00" : "00:00";
        int cell = metrics.stringWidth(times != null && !times.trainsHit().isEmpty() ? clock + " → " + clock : clock);
        for (int train = 0; train < model.getColumnCount(); train++) {
            int heading = Math.min(UIScale.scale(140), metrics.stringWidth(model.getColumnName(train)));
            table.getColumnModel().getColumn(train).setPreferredWidth(Math.max(cell, heading) + UIScale.scale(26));
            Cells.alignHeading(table, train, SwingConstants.CENTER);
        }
        String[] labels = rows.stream()
                .map(station ->
                        Words.oneLine(next.network().stations().get(station).name()))
                .toArray(String[]::new);
        names.setListData(labels);
        names.setFixedCellHeight(table.getRowHeight());
        names.setFixedCellWidth(Math.min(
                UIScale.scale(200),
                Arrays.stream(labels).mapToInt(metrics::stringWidth).reduce(UIScale.scale(36), Math::max)
                        + UIScale.scale(28)));
        if (row >= 0 && column >= 0 && !rows.isEmpty()) {
            table.changeSelection(
                    Math.min(row, rows.size() - 1), Math.min(column, model.getColumnCount() - 1), false, false);
        }
        filling = false;
    }

    /** Selects a train, at the selected station if it comes there. */
    void choose(int train) {
        if (departures != null && train >= 0 && train < model.getColumnCount() && !stations.isEmpty()) {
            int row = table.getSelectedRow();
            int first = departures
                    .of(train)
                    .map(departures::station)
                    .map(stations::indexOf)
                    .findFirst()
                    .orElse(0);
            table.changeSelection(event(row, train) >= 0 ? row : first, train, false, false);
        }
    }

    void clearSelection() {
        table.clearSelection();
    }

    /** The index of the selected train, or -1. */
    int train() {
        return table.getSelectedColumn();
    }

    /** The selected departure, or -1. */
    int event() {
        return event(table.getSelectedRow(), table.getSelectedColumn());
    }

    private int event(int row, int column) {
        return departures == null || row < 0 || column < 0 ? -1 : departures.at(column, stations.get(row));
    }

    void light(Collection<Integer> events) {
        lit = Set.copyOf(events);
        table.repaint();
    }

    private void copy() {
        Clipboards.copyRows(IntStream.range(-1, stations.size())
                .mapToObj(row -> Stream.concat(
                                Stream.of(row < 0 ? "Train" : names.getModel().getElementAt(row)),
                                IntStream.range(0, model.getColumnCount())
                                        .mapToObj(column -> row < 0
                                                ? model.getColumnName(column)
                                                : model.getValueAt(row, column).toString()))
                        .toList())
                .toList());
    }

    private void style(JLabel label, int row, int column) {
        int event = event(row, column);
        label.setHorizontalAlignment(SwingConstants.CENTER);
        if (event >= 0 && schedule != null) {
            if (schedule.delay(event) > 0) {
                label.setForeground(Look.palette().error());
            }
            if (lit.contains(event) && !table.isCellSelected(row, column)) {
                label.setBackground(Look.palette().tint(Look.palette().warning(), 0.22));
            }
        }
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return stations.size();
        }

        @Override
        public int getColumnCount() {
            return departures == null ? 0 : departures.network().trains().size();
        }

        @Override
        public String getColumnName(int column) {
            return Words.oneLine(
                    requireNonNull(departures).network().trains().get(column).id());
        }

        @Override
        public Object getValueAt(int row, int column) {
            int event = event(row, column);
            if (event < 0) {
                return "";
            }
            Departures all = requireNonNull(departures);
            if (schedule == null) {
                return all.skips(event) ? "–" : "●";
            }
            String time = (schedule.delay(event) > 0
                            ? Clock.format(Fraction.of(schedule.undisturbed().clock(event)), seconds) + " → "
                            : "")
                    + Clock.format(Fraction.of(schedule.clock(event)), seconds);
            return all.passes(event) ? "(" + time + ")" : time;
        }
    }
}
