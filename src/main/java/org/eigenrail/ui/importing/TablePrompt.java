package org.eigenrail.ui.importing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableModel;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.io.table.Column;
import org.eigenrail.io.table.ColumnChoice;
import org.eigenrail.io.table.Grid;
import org.eigenrail.io.table.RouteTable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prompt;
import org.eigenrail.ui.kit.Prose;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.kit.table.Cells;

/** Shows how a table's columns were understood, and what comes of that, and lets the user correct it. */
public final class TablePrompt {
    private static final int MOST_ROWS = 60;
    private static final int MOST_COLUMNS = 40;

    private final Grid grid;
    private final ReadOptions given;
    private final ColumnChoice guess;
    private final Prompt prompt;
    private final Map<Column, Choice<Integer>> roles = new EnumMap<>(Column.class);
    private final Choice<Long> headingRow;
    private final Choice<Optional<Unit>> unit;
    private final Choice<Optional<Boolean>> twoWay;
    private final JTable cells = Look.named(new JTable(), "Table preview");
    private final Prose result = Look.named(new Prose(""), "Table result");
    private final Work work = new Work();
    private final int width;

    private TablePrompt(Component parent, String title, Grid grid, ReadOptions given) {
        this.grid = grid;
        this.given = given;
        guess = ColumnChoice.of(grid);
        List<Grid.Row> shown = grid.rows().stream().limit(MOST_ROWS).toList();
        width = Math.min(
                MOST_COLUMNS, shown.stream().mapToInt(row -> row.cells().size()).reduce(3, Math::max));
        prompt = new Prompt(parent, title, "");
        cells.setDefaultEditor(Object.class, null);
        cells.setFocusable(false);
        cells.setRowSelectionAllowed(false);
        cells.getTableHeader().setReorderingAllowed(false);
        cells.setAutoResizeMode(width > 7 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
        cells.setDefaultRenderer(Object.class, new Cells((label, row, column) -> {
            if (shown.get(row).number() <= choice().headingRow()
                    || !choice().columns().containsValue(column - 1)) {
                label.setForeground(Look.palette().track());
            }
        }));
        JScrollPane pane = new JScrollPane(cells);
        pane.setPreferredSize(UIScale.scale(new Dimension(680, 190)));
        prompt.wide(pane);
        JPanel choices =
                new JPanel(new MigLayout("insets 0, wrap 4, gap 8 6, fillx", "[][grow, fill]20[][grow, fill]"));
        List<Integer> columns = IntStream.range(-1, width).boxed().toList();
        for (Column role : ColumnChoice.ROLES) {
            Choice<Integer> choice = Choice.of(
                    "Column of the " + role.noun(),
                    columns,
                    at -> at < 0 ? "None" : "Column " + (at + 1),
                    at -> update());
            choice.display(guess.columns().getOrDefault(role, -1));
            roles.put(role, choice);
            add(choices, capital(role), choice);
        }
        headingRow = Choice.of(
                "Heading row",
                Stream.concat(Stream.of(0L, guess.headingRow()), shown.stream().map(Grid.Row::number))
                        .distinct()
                        .sorted()
                        .toList(),
                row -> row == 0 ? "None" : "Row " + row,
                row -> update());
        headingRow.display(guess.headingRow());
        unit = Choice.of(
                "Unit of the table",
                Stream.concat(
                                Stream.of(Optional.<Unit>empty()),
                                Arrays.stream(Unit.values()).map(Optional::of))
                        .toList(),
                offeredUnit -> offeredUnit.map(Unit::toString).orElse("As headed, else minutes"),
                any -> update());
        twoWay = Choice.of(
                "Directions",
                List.of(Optional.empty(), Optional.of(false), Optional.of(true)),
                bothWays -> bothWays.map(both -> both ? "Each row is two-way" : "Each row is one-way")
                        .orElse("Decide from the rows"),
                any -> update());
        add(choices, "Headings", headingRow);
        add(choices, "Times in", unit);
        add(choices, "Directions", twoWay);
        prompt.wide(choices);
        result.setRows(4);
        prompt.wide(result);
    }

    /** Empty if the user cancels. */
    public static Optional<ReadOptions> ask(Component parent, String title, String verb, Grid grid, ReadOptions given) {
        TablePrompt dialog = new TablePrompt(parent, title, grid, given);
        List<ReadOptions> chosen = new ArrayList<>();
        dialog.update();
        dialog.prompt.ask(verb, () -> {
            // A large table is left to the background reader, which reports the same.
            if (grid.rows().size() < 20_000) {
                RouteTable.read(grid, dialog.options(), note -> {});
            }
            chosen.add(dialog.options());
        });
        dialog.work.stop();
        return chosen.stream().findFirst();
    }

    private static String capital(Column role) {
        return role.noun().substring(0, 1).toUpperCase(Locale.ROOT)
                + role.noun().substring(1);
    }

    private static void add(JPanel panel, String text, JComponent control) {
        JLabel label = new JLabel(text);
        label.setLabelFor(control);
        panel.add(label);
        panel.add(control);
    }

    private ColumnChoice choice() {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        roles.forEach((role, choice) -> choice.value().filter(at -> at >= 0).ifPresent(at -> columns.put(role, at)));
        return new ColumnChoice(headingRow.value().orElse(0L), columns);
    }

    private ReadOptions options() {
        return given.withColumns(choice().equals(guess) && guess.isPlain(grid) ? null : choice())
                .withUnit(unit.value().orElseThrow().orElse(null))
                .withTwoWay(twoWay.value().orElseThrow().orElse(null));
    }

    private void update() {
        ColumnChoice choice = choice();
        DefaultTableModel model = new DefaultTableModel(
                Stream.concat(
                                Stream.of("Row"),
                                IntStream.range(0, width)
                                        .mapToObj(at -> (at + 1) + ": "
                                                + choice.columns().entrySet().stream()
                                                        .filter(entry -> entry.getValue() == at)
                                                        .map(entry -> capital(entry.getKey()))
                                                        .findFirst()
                                                        .orElse("not used")))
                        .toArray(),
                0);
        grid.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> model.addRow(Stream.concat(
                                Stream.of(Long.toString(row.number())),
                                IntStream.range(0, width).mapToObj(row::cell).map(Words::oneLine))
                        .toArray()));
        cells.setModel(model);
        IntStream.rangeClosed(0, width).forEach(column -> Cells.alignHeading(cells, column, SwingConstants.LEADING));
        cells.getColumnModel().getColumn(0).setMaxWidth(UIScale.scale(52));
        ReadOptions options = options();
        work.start(
                "Reading",
                progress -> {
                    List<String> notes = new ArrayList<>();
                    Network network = RouteTable.read(grid, options, note -> notes.add(note.text()));
                    return Words.count(network.stations().size(), "station") + " and "
                            + Words.count(network.routes().size(), "route") + ". " + String.join(" ", notes);
                },
                text -> say(text, "Label.foreground"),
                why -> say(why, "Eigenrail.error"));
    }

    private void say(String text, String color) {
        Look.styled(result, "foreground: $" + color).setText(text);
    }
}
