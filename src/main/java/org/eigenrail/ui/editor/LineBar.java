package org.eigenrail.ui.editor;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.network.edits.LinePlanning;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.map.MapScene;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The bar over the canvas while a line is being made, by picking its stations in order. */
final class LineBar extends JPanel {
    private final Workspace workspace;
    private final MapCanvas canvas;
    private final Toolbox toolbox;
    private final BiConsumer<String, List<String>> askDetails;
    private final JLabel heading = Look.heading("");

    /** The id of the line that the new one is a branch of. */
    private @Nullable String trunk;

    private final List<String> picked = new ArrayList<>();
    private final Signal changed = new Signal();
    private final JLabel course = Look.named(new JLabel(), "Picked stations");
    private final Choice<String> stations = new Choice<>("Next station", "", "A long station name", id -> {});

    /** Once the new line is selected, {@code askDetails} gets its id and those of its routes whose times are only guessed. */
    LineBar(Workspace workspace, MapCanvas canvas, Toolbox toolbox, BiConsumer<String, List<String>> askDetails) {
        super(new MigLayout("insets 5 10 5 8, fillx, gap 6", "[][grow, fill][][]12[]"));
        this.workspace = workspace;
        this.canvas = canvas;
        this.toolbox = toolbox;
        this.askDetails = askDetails;
        Act add = new Act("Add", () -> stations.value().ifPresent(this::pick)).tip("Pick the station in the list");
        Act thereAndBack = new Act("There and Back", () -> finish(LineEdits.Shape.THERE_AND_BACK))
                .when(() -> picked.size() > 1, changed)
                .tip("Finish: vehicles turn round at both ends (Enter)");
        add(heading);
        add(course, "wmin 0");
        add(stations);
        add(add.link());
        add(thereAndBack.button());
        add(new Act("Ring", () -> finish(LineEdits.Shape.RING))
                .when(() -> picked.size() > 1 && trunk == null, changed)
                .tip("Finish: vehicles run on from the last station to the first")
                .button());
        add(new Act("Cancel", () -> toolbox.take(Tool.SELECT)).icon("close").tool(false));
        Act.bind(this, "ESCAPE", () -> toolbox.take(Tool.SELECT));
        setVisible(false);
        toolbox.changed.listen(() -> {
            picked.clear();
            trunk = null;
            setVisible(toolbox.holds(Tool.LINE));
            canvas.showWarnings(!isVisible());
            refresh();
        });
        workspace.edited.listen(this::refresh);
        canvas.decorate(this::paintCourse);
    }

    void branchOff(String line, List<String> sharedStops) {
        trunk = line;
        picked.addAll(sharedStops);
        refresh();
    }

    /** A station that is added while a line is being made is its next stop. */
    void append(String station) {
        if (toolbox.holds(Tool.LINE) && !picked.contains(station)) {
            pick(station);
        }
    }

    /** Picking the last station again takes it back; picking the first again closes a ring. */
    void pick(String station) {
        if (picked.size() > 2 && trunk == null && picked.get(0).equals(station)) {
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
        Network before = workspace.network();
        List<String> stops = List.copyOf(picked);
        // A first line has no period to fit into. The one that its half-drawn routes would give means nothing.
        Fraction period = before.service().period() == null && before.routes().isEmpty()
                ? LinePlanning.usualInterval(before.unit())
                : workspace.period();
        if (workspace.attempt(
                trunk != null && before.line(trunk).isPresent()
                        ? LinePlanning.addVariant(trunk, stops, "Branch", period)
                        : LinePlanning.add(stops, shape, period))) {
            Network network = workspace.network();
            Line line = network.lines().get(network.lines().size() - 1);
            toolbox.take(Tool.SELECT);
            workspace.select(Selection.of(line));
            workspace.stopsNeeded.fire();
            canvas.requestFocusInWindow();
            // The map grows as this bar goes, and the field must stand where the line is then.
            getParent().validate();
            SwingUtilities.invokeLater(() -> askDetails.accept(line.id(), onNewLinks(line, network, before)));
            List<String> waiting = stops.stream()
                    .distinct()
                    .map(network::station)
                    .filter(station -> station.waits() == Waits.ALL)
                    .map(Station::name)
                    .toList();
            if (!waiting.isEmpty()) {
                workspace.remark(
                        "Everyone still waits at " + Words.list(waiting, 3) + ", since routes on no line need that.");
            }
        }
    }

    /** One route of a line for each two stations that nothing joined before. */
    private static List<String> onNewLinks(Line line, Network network, Network before) {
        Set<Set<String>> known = before.routes().stream()
                .map(route -> Set.copyOf(List.of(route.from(), route.to())))
                .collect(Collectors.toCollection(HashSet::new));
        return line.routes().stream()
                .filter(id -> known.add(Set.copyOf(
                        List.of(network.route(id).from(), network.route(id).to()))))
                .toList();
    }

    private void refresh() {
        Network network = workspace.network();
        picked.removeIf(id -> !network.hasStation(id));
        if (isVisible()) {
            stations.fill(Choice.stations(network));
            heading.setText(trunk == null ? "New line" : "New branch");
            List<String> last = picked.subList(Math.max(0, picked.size() - 3), picked.size());
            course.setText(
                    picked.isEmpty()
                            ? "Click its stops in order: stations, or empty spots for new ones."
                            : (last.size() < picked.size() ? "… > " : "")
                                    + last.stream()
                                            .map(id -> network.station(id).name())
                                            .collect(Collectors.joining(
                                                    " > ", "", picked.size() > 1 ? "   (Enter finishes)" : "")));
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
