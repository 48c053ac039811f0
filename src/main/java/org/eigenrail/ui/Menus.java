package org.eigenrail.ui;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.eigenrail.ui.editor.Editor;
import org.eigenrail.ui.editor.EditorActs;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Mnemonics;
import org.eigenrail.ui.print.PrintActs;

/** The menu bar. Every command is in it. */
final class Menus extends JMenuBar {
    Menus(
            JFrame window,
            String version,
            Settings settings,
            FileActs files,
            PrintActs printing,
            Editor editor,
            Panes panes,
            Tabs tabs,
            Act presentation) {
        EditorActs acts = editor.acts();
        JMenu file = menu(
                "File",
                List.of(
                        Stream.concat(files.creating.stream(), Stream.of(files.open))
                                .toList(),
                        List.of(files.save, files.saveAs),
                        files.exchange,
                        Stream.concat(Stream.of(printing.export), printing.others.stream())
                                .toList(),
                        List.of(printing.print),
                        List.of(files.quit)));
        file.insert(recent(files), 4);
        Mnemonics.assign(file.getPopupMenu());
        // Redo is Ctrl+Y to some and Ctrl+Shift+Z to others.
        Stream.of("menu Y", "menu shift Z").forEach(key -> acts.history.get(1).bindTo(window.getRootPane(), key));
        menu("Edit", List.of(acts.history, acts.clipboard, List.of(tabs.timetable.copyAct()), acts.selecting));
        Act dark = new Act("Dark Theme", () -> {
                    settings.setDark(!FlatLaf.isLafDark());
                    Look.install(settings.isDark());
                })
                .key("menu shift D")
                .tickedWhen(FlatLaf::isLafDark);
        menu(
                "View",
                List.of(
                        acts.zooming,
                        tabs.raising(),
                        panes.focusing(),
                        Arrays.stream(Panes.Pane.values())
                                .map(panes::maximising)
                                .toList(),
                        List.of(dark, presentation)));
        JMenu line = menu("Line", List.of(List.of(acts.addLine, acts.deleteLineOnly)));
        tabs.completed.listen(() -> Act.fill(line.getPopupMenu(), List.of(tabs.lineActs())));
        JMenu network = menu(
                "Network",
                List.of(
                        acts.tools,
                        acts.adding.stream()
                                .filter(act -> !act.equals(acts.addLine))
                                .toList(),
                        acts.changing,
                        acts.tracks,
                        acts.waiting));
        tabs.completed.listen(
                () -> Act.fill(network.getPopupMenu(), List.of(List.of(tabs.timetable.planAct()), tabs.acts())));
        menu("Map", acts.ofTheMap());
        menu("Samples", List.of(files.samples));
        menu(
                "Help",
                List.of(List.of(
                        new Act("Manual", () -> new Manual(window).setVisible(true)).key("F1"),
                        new Act("Mouse and Keys", () -> Help.keys(window, this)).key("shift F1"),
                        new Act("About Eigenrail", () -> Help.about(window, version)))));
    }

    private JMenu menu(String title, List<List<Act>> groups) {
        JMenu menu = new JMenu(title);
        menu.setMnemonic(title.charAt(0));
        Act.fill(menu.getPopupMenu(), groups);
        return add(menu);
    }

    private static JMenu recent(FileActs files) {
        JMenu menu = new JMenu("Open Recent");
        menu.getModel().addChangeListener(event -> {
            if (menu.isSelected() && !menu.isPopupMenuVisible()) {
                menu.removeAll();
                Act.fill(
                        menu.getPopupMenu(),
                        List.of(
                                files.recent().isEmpty()
                                        ? List.of(new Act("No files yet", () -> {}).when(() -> false))
                                        : files.recent()));
            }
        });
        return menu;
    }

    /** While the user is typing, a plain key such as + or S is text and not a shortcut. */
    @Override
    protected boolean processKeyBinding(KeyStroke stroke, KeyEvent key, int condition, boolean pressed) {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        boolean typing = focused instanceof JTextComponent
                || focused instanceof JComboBox
                || (focused instanceof JTable table && table.isEditing());
        boolean plain = !key.isControlDown() && !key.isMetaDown() && !key.isAltDown() && !key.isActionKey();
        // Ctrl with - zooms, and must not also type a - that takes a vehicle away.
        boolean echo = key.getID() == KeyEvent.KEY_TYPED && !plain && !key.isAltGraphDown();
        return !(typing && plain) && !echo && super.processKeyBinding(stroke, key, condition, pressed);
    }
}
