package org.eigenrail.ui.help;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.apiguardian.api.API;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Keyboard;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prose;
import org.eigenrail.ui.kit.ScrollPage;

/** The dialogs of the Help menu. */
@API(status = INTERNAL)
public final class HelpDialogs {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Draw a line", "Line tool: click its stops, then Enter"),
            List.of("Pin a departure", "Type its minute in the timetable"),
            List.of("Shift a line", "Drag it in the diagram"),
            List.of("Add a station", "Double-click the map"),
            List.of("Add routes, both ways", "Drag from a station's rim to another"),
            List.of("Add a one-way route", "The same, with Shift"),
            List.of("Add a loop", "Drag from the rim, out and back"),
            List.of("Change a name or time", "Double-click it"),
            List.of("Move stations", "Drag, or the arrow keys; Alt does not snap"),
            List.of("Bend a link", "Drag it; double-click a bend to remove it"),
            List.of("Re-attach a link", "Select it, and drag the ring at its end"),
            List.of("Select several", "Drag a frame, or Shift-click"),
            List.of("Zoom", "Turn the wheel"),
            List.of("Pan", "Drag with Space or the middle button"),
            List.of("Pick a line's station by name", "Find Station, then Enter"),
            List.of("Type a time", "7.5, 7,5, 7:30 or 15/2"),
            List.of("Open the menu of the selection", "Right-click, or Shift+F10"),
            List.of("Drop a tool, a selection or full size", "Escape"),
            List.of("Step through a lesson", "Page Down and Page Up"));

    private HelpDialogs() {}

    /**
     * The keys are read from the menus, so that the list cannot go out of date.
     *
     * @param commands every item of the menus, with the name of its menu
     */
    public static void keys(Component window, Map<JMenuItem, String> commands) {
        JPanel page = new JPanel(new MigLayout("insets 0 0 0 14, wrap 2, gap 24 3"));
        page.add(Look.heading("On the map"), "span");
        GESTURES.forEach(gesture -> row(page, gesture.get(0), gesture.get(1)));
        Set<String> headed = new HashSet<>();
        commands.forEach((item, path) -> ((Act) item.getAction()).accelerator().ifPresent(key -> {
            if (headed.add(path)) {
                page.add(Look.heading(path), "span, gaptop 10");
            }
            row(page, ((Act) item.getAction()).usualName().replace("…", ""), Act.describe(key));
        }));
        JScrollPane pane = ScrollPage.scrolling(page);
        Keyboard.scroll(pane);
        pane.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
        pane.setPreferredSize(new Dimension(page.getPreferredSize().width + UIScale.scale(16), UIScale.scale(440)));
        JOptionPane.showMessageDialog(window, pane, "Mouse and Keys", JOptionPane.PLAIN_MESSAGE);
    }

    private static void row(JPanel page, String what, String how) {
        page.add(new JLabel(what));
        page.add(Look.muted(how));
    }

    public static void about(Component window, String version) {
        Object[] message = {
            Look.styled(new JLabel("Eigenrail " + version), "font: +5 $semibold.font"),
            new Prose(
                            "Periodic transport timetables by max-plus algebra: draw a network, and see how often it can run, what holds it back, and its timetable.")
                    .wrappedAt(UIScale.scale(360))
        };
        JOptionPane.showMessageDialog(
                window, message, "About Eigenrail", JOptionPane.PLAIN_MESSAGE, Look.icon("eigenrail"));
    }
}
