package org.eigenrail.ui.editor;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.CaretEvent;
import javax.swing.event.CaretListener;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.network.Station;
import org.eigenrail.network.Words;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** Finds a station as its name is typed, whatever the capitals and accents. */
final class FindBar extends JPanel {
    private final Workspace workspace;
    private final MapCanvas canvas;
    private final JTextField query = Look.named(new JTextField(20), "Find station");
    private final JLabel outcome = Look.muted("");
    private int position;

    /** {@code chosen} gets the station that is showing when Enter is pressed. */
    FindBar(Workspace workspace, MapCanvas canvas, Consumer<String> chosen) {
        super(new MigLayout("insets 5 10 5 8, fillx, gap 8", "[][grow, fill][]"));
        this.workspace = workspace;
        this.canvas = canvas;
        query.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Station name");
        query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Look.icon("find"));
        query.addCaretListener(new CaretListener() {
            private String last = "";

            @Override
            public void caretUpdate(CaretEvent event) {
                if (!query.getText().equals(last)) {
                    last = query.getText();
                    position = 0;
                    step(0);
                }
            }
        });
        query.addActionListener(event -> step(0).ifPresent(station -> {
            close();
            chosen.accept(station);
        }));
        Act.bind(query, "DOWN", () -> step(1));
        Act.bind(query, "UP", () -> step(-1));
        Act.bind(this, "ESCAPE", this::close);
        add(query);
        add(outcome, "wmin 0");
        add(new Act("Close", this::close).icon("close").tool(false));
        setVisible(false);
    }

    void open() {
        workspace.mapNeeded.fire();
        setVisible(true);
        query.setText("");
        query.requestFocusInWindow();
    }

    private void close() {
        canvas.requestFocusInWindow();
        setVisible(false);
    }

    private Optional<String> step(int by) {
        String wanted = Words.fold(query.getText().strip());
        List<Station> matches = workspace.network().stations().stream()
                .filter(station -> !wanted.isEmpty()
                        && (Words.fold(station.name()).contains(wanted)
                                || Words.fold(station.id()).equals(wanted)))
                .sorted(Comparator.<Station, Boolean>comparing(
                                station -> !Words.fold(station.name()).startsWith(wanted))
                        .thenComparingInt(station -> station.name().length()))
                .toList();
        if (matches.isEmpty()) {
            outcome.setText(wanted.isEmpty() ? "" : "No station has that in its name.");
            return Optional.empty();
        }
        position = Math.floorMod(position + by, matches.size());
        Station station = matches.get(position);
        outcome.setText(station.name()
                + (matches.size() > 1 ? "   (" + (position + 1) + " of " + matches.size() + "; ↓ for the next)" : ""));
        workspace.reveal(Selection.ofStation(station.id()));
        canvas.closeIn(station.id());
        return Optional.of(station.id());
    }
}
