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
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;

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
                    form.hint(() -> summary(form.network(), line));
                    RouteForm.list(form, line.routes());
                    form.links(form.link(
                            "Delete the line, and keep its routes",
                            () -> form.workspace().attempt(LineEdits.remove(Set.of(id)))));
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
                + network.unit().words(time) + " with its dwells, and it has "
                + Words.count(routes.stream().mapToLong(Route::vehicles).sum(), "vehicle") + ".";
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
                                .ifPresent(color -> form.workspace().attempt(LineEdits.color(id, Look.hex(color)))))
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
