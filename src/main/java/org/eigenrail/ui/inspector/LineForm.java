package org.eigenrail.ui.inspector;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.OwnStops;
import org.eigenrail.network.Route;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prose;

/** The form of a line. */
final class LineForm {
    private LineForm() {}

    static Inspector.Plan plan(Network network, Line line) {
        String id = line.id();
        return new Inspector.Plan(
                line.name(),
                line.routes().stream()
                        .map(route -> network.describe(network.route(route)))
                        .toList(),
                form -> {
                    form.text(
                            "Name",
                            () -> form.network().line(id).orElseThrow().name(),
                            text -> LineEdits.rename(id, text));
                    form.row("Colour", colors(form, id));
                    form.text(
                                    "Vehicles",
                                    () -> Long.toString(line.routes().stream()
                                            .mapToLong(route ->
                                                    form.network().route(route).vehicles())
                                            .sum()),
                                    text -> LineEdits.vehicles(id, Counts.vehicles(text)))
                            .tip("For the whole line; they are spaced evenly along it");
                    form.hint(() -> summary(form.network(), line));
                    offerOwnWaits(form, line);
                    RouteForm.list(form, line.routes());
                    form.links(form.link(
                            "Delete the line, and keep its routes",
                            () -> form.workspace().attempt(LineEdits.remove(Set.of(id)))));
                });
    }

    private static void offerOwnWaits(Form form, Line line) {
        Supplier<Set<String>> stops = () -> OwnStops.of(form.network(), line.id());
        Prose hint = Prose.muted("");
        JButton link = form.link(
                "Let them run on without waiting",
                () -> form.workspace().attempt(StationEdits.waits(stops.get(), Waits.LISTED)));
        form.wide(hint);
        form.links(link);
        form.follow(() -> {
            int count = stops.get().size();
            hint.setText(
                    "At " + Words.count(count, "stop") + " of its own, vehicles wait for those coming the other way.");
            hint.setVisible(count > 0);
            link.setVisible(count > 0);
        });
    }

    private static String summary(Network network, Line line) {
        List<Route> routes = line.routes().stream().map(network::route).toList();
        long time = routes.stream()
                .mapToLong(route -> route.time() + network.station(route.to()).dwell())
                .sum();
        boolean closed = !routes.isEmpty()
                && routes.get(routes.size() - 1).to().equals(routes.get(0).from());
        return (closed ? "Once round takes " : "It does not return to its start. One way takes ")
                + network.unit().words(time) + " with its dwells.";
    }

    private static JComponent colors(Form form, String id) {
        Supplier<Color> present = () -> Palette.of(
                form.network(),
                form.network().lines().indexOf(form.network().line(id).orElseThrow()));
        JPopupMenu menu = new JPopupMenu();
        List<String> names = List.of("Blue", "Green", "Orange", "Violet", "Teal", "Brown", "Olive", "Red");
        for (int i = 0; i < names.size(); i++) {
            String color = LineEdits.COLORS.get(i);
            menu.add(new Act(names.get(i), () -> form.workspace().attempt(LineEdits.color(id, color))).menuItem())
                    .setIcon(Look.swatch(Color.decode(color)));
        }
        menu.addSeparator();
        menu.add(new Act(
                        "Other…",
                        () -> Optional.ofNullable(JColorChooser.showDialog(form, "Line Colour", present.get(), false))
                                .ifPresent(color -> form.workspace().attempt(LineEdits.color(id, Palette.hex(color)))))
                .menuItem());
        JButton button = Look.named(new JButton("Change…"), "Colour");
        button.addActionListener(event -> {
            SwingUtilities.updateComponentTreeUI(menu);
            menu.show(button, 0, button.getHeight());
        });
        form.follow(() -> button.setIcon(Look.swatch(present.get())));
        return button;
    }
}
