package org.eigenrail.ui.editor;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.map.MapScene;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;

/** The bar over the canvas while a line is being made, by picking its stations in order. */
final class LineBar extends JPanel {
    private final Workspace workspace;
    private final MapCanvas canvas;
    private final Toolbox toolbox;
    private final Runnable askName;
    private final List<String> picked = new ArrayList<>();
    private final Signal changed = new Signal();
    private final JLabel course = Look.named(new JLabel(), "Picked stations");
    private final Choice<String> stations = new Choice<>("Next station", "", "A long station name", id -> {});

    /** {@code askName} runs once the new line is selected. */
    LineBar(Workspace workspace, MapCanvas canvas, Toolbox toolbox, Runnable askName) {
        super(new MigLayout("insets 5 10 5 8, fillx, gap 6", "[][grow, fill][][]12[]"));
        this.workspace = workspace;
        this.canvas = canvas;
        this.toolbox = toolbox;
        this.askName = askName;
        Act add = new Act("Add", () -> stations.value().ifPresent(this::pick)).tip("Pick the station in the list");
        Act thereAndBack = new Act("There and Back", () -> finish(LineEdits.Shape.THERE_AND_BACK))
                .when(() -> picked.size() > 1, changed)
                .tip("Finish: vehicles turn round at both ends (Enter)");
        add(Look.heading("New line"));
        add(course, "wmin 0");
        add(stations);
        add(add.link());
        add(thereAndBack.button());
        add(new Act("Ring", () -> finish(LineEdits.Shape.RING))
                .when(() -> picked.size() > 1, changed)
                .tip("Finish: vehicles run on from the last station to the first")
                .button());
        add(new Act("Cancel", () -> toolbox.take(Tool.SELECT)).icon("close").tool(false));
        Act.bind(this, "ESCAPE", () -> toolbox.take(Tool.SELECT));
        setVisible(false);
        toolbox.changed.listen(() -> {
            picked.clear();
            setVisible(toolbox.holds(Tool.LINE));
            refresh();
        });
        workspace.edited.listen(this::refresh);
        canvas.decorate(this::paintCourse);
    }

    /** Picking the last station again takes it back; picking the first again closes a ring. */
    void pick(String station) {
        if (picked.size() > 2 && picked.get(0).equals(station)) {
            finish(LineEdits.Shape.RING);
            return;
        }
        if (!picked.isEmpty() && picked.get(picked.size() - 1).equals(station)) {
            picked.remove(picked.size() - 1);
        } else {
            picked.add(station);
        }
        refresh();
    }

    void finish(LineEdits.Shape shape) {
        int routes = workspace.network().routes().size();
        if (workspace.attempt(LineEdits.add(List.copyOf(picked), shape))) {
            Network network = workspace.network();
            toolbox.take(Tool.SELECT);
            workspace.select(Selection.of(network.lines().get(network.lines().size() - 1)));
            canvas.requestFocusInWindow();
            // The map grows as this bar goes, and the field must stand where the line is then.
            getParent().validate();
            SwingUtilities.invokeLater(askName);
            if (network.routes().size() > routes) {
                workspace.remark("The line has " + Words.count(network.routes().size() - routes, "new route")
                        + ". Check the travel times on the right.");
            }
        }
    }

    private void refresh() {
        Network network = workspace.network();
        picked.removeIf(id -> !network.hasStation(id));
        if (isVisible()) {
            stations.fill(Choice.stations(network));
            List<String> last = picked.subList(Math.max(0, picked.size() - 3), picked.size());
            course.setText(
                    picked.isEmpty()
                            ? "Click its stations in order, or find each with " + Act.describe(Act.stroke("menu F"))
                                    + "."
                            : (last.size() < picked.size() ? "… > " : "")
                                    + last.stream()
                                            .map(id -> network.station(id).name())
                                            .collect(Collectors.joining(" > ")));
        }
        changed.fire();
        canvas.getGraphControl().repaint();
    }

    private void paintCourse(Graphics2D g) {
        List<Point2D> stops = picked.stream()
                .filter(canvas.network()::hasStation)
                .map(id -> canvas.scene().centre(canvas.network().stationIndex(id)))
                .toList();
        double unit = Look.unit();
        g.setColor(ColorFunctions.fade(Look.palette().selection(), 0.45f));
        g.setStroke(new BasicStroke((float) (12 * unit), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int i = 1; i < stops.size(); i++) {
            g.draw(new Line2D.Double(stops.get(i - 1), stops.get(i)));
        }
        g.setFont(Typeface.strong(11 * unit));
        for (int i = 0; i < stops.size(); i++) {
            String number = Integer.toString(i + 1);
            g.setColor(Look.palette().selection());
            g.fill(MapScene.disc(stops.get(i), 9 * unit));
            g.setColor(Look.palette().paper());
            g.drawString(number, (float) (stops.get(i).getX() - Typeface.width(g.getFont(), number) / 2), (float)
                    (stops.get(i).getY() + 4 * unit));
        }
    }
}
