package org.eigenrail.ui.window;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.apiguardian.api.API;
import org.eigenrail.ui.editor.Editor;
import org.eigenrail.ui.editor.EditorActs;
import org.eigenrail.ui.files.FileActs;
import org.eigenrail.ui.files.Settings;
import org.eigenrail.ui.help.HelpDialogs;
import org.eigenrail.ui.help.Manual;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Mnemonics;
import org.eigenrail.ui.print.PrintActs;

/** The menu bar. Every command is in it: first those of any program, and then those of each of the planner's steps. */
@API(status = INTERNAL)
public final class Menus extends JMenuBar {
    private final JFrame window;
    private final Tabs tabs;
    private final Set<Character> mnemonics = new HashSet<>();

    Menus(
            JFrame window,
            String version,
            Settings settings,
            FileActs files,
            PrintActs printing,
            Editor editor,
            WindowPanes panes,
            Tabs tabs,
            Act presentation) {
        this.window = window;
        this.tabs = tabs;
        EditorActs acts = editor.acts();
        // On macOS the program's own menu has Quit and About.
        JMenu file = menu(
                "File",
                List.of(
                        List.of(files.create, files.open),
                        List.of(files.save, files.saveAs),
                        files.exchange,
                        List.of(printing.print),
                        SystemInfo.isMacOS ? List.of() : List.of(files.quit)));
        JMenu samples = new JMenu("Open Sample");
        Act.fill(samples.getPopupMenu(), List.of(files.samples));
        file.insert(recent(files), 2);
        file.insert(samples, 3);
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
                        acts.showing(),
                        panes.focusing(),
                        Arrays.stream(WindowPanes.Pane.values())
                                .map(panes::maximising)
                                .toList(),
                        List.of(dark)));

        JMenu draw =
                step(PlanningStep.DRAW, List.of(acts.tools, acts.adding.subList(0, 3), acts.changing.subList(0, 3)));
        draw.addSeparator();
        JMenu line = (JMenu) draw.add(new JMenu("This Line"));
        Act.fill(((JMenu) draw.add(new JMenu("Layout"))).getPopupMenu(), acts.layingOut());
        Mnemonics.assign(draw.getPopupMenu());
        tabs.completed.listen(
                () -> Act.fill(line.getPopupMenu(), List.of(tabs.lineActs(), List.of(acts.deleteLineOnly))));
        step(
                PlanningStep.TIME,
                List.of(
                        List.of(tabs.timetable.planAct()),
                        acts.adding.subList(3, acts.adding.size()),
                        acts.tracks,
                        acts.waiting));
        step(PlanningStep.CHECK, List.of(acts.changing.subList(3, acts.changing.size())));
        step(PlanningStep.IMPROVE, List.of());
        step(
                PlanningStep.PUBLISH,
                List.of(printing.sheets(), List.of(printing.export), printing.others, List.of(printing.operator())));
        step(PlanningStep.TEACH, List.of(files.forTheClassroom, List.of(presentation)));
        menu(
                "Help",
                List.of(
                        List.of(
                                new Act("Find a Command…", () -> {
                                            tabs.complete();
                                            CommandSearch.open(window, this);
                                        })
                                        .key("menu K"),
                                new Act("Manual", () -> new Manual(window).setVisible(true)).key("F1"),
                                new Act("Mouse and Keys", () -> HelpDialogs.keys(window, commands(this)))
                                        .key("shift F1")),
                        SystemInfo.isMacOS
                                ? List.of()
                                : List.of(new Act("About Eigenrail", () -> HelpDialogs.about(window, version)))));
        if (SystemInfo.isMacOS) {
            movePlainKeysToTheWindow();
            tabs.completed.listen(this::movePlainKeysToTheWindow);
        }
    }

    /** A step's menu begins with its tabs, and ends with the commands that they offer. */
    private JMenu step(PlanningStep step, List<List<Act>> groups) {
        JMenu menu = menu(
                step.title,
                Stream.concat(Stream.of(tabs.raising(step)), groups.stream()).toList());
        tabs.completed.listen(() -> Act.fill(menu.getPopupMenu(), List.of(tabs.actsOf(step))));
        return menu;
    }

    private JMenu menu(String title, List<List<Act>> groups) {
        JMenu menu = new JMenu(title);
        title.toUpperCase(Locale.ROOT)
                .chars()
                .filter(letter -> mnemonics.add((char) letter))
                .findFirst()
                .ifPresent(menu::setMnemonic);
        Act.fill(menu.getPopupMenu(), groups);
        return add(menu);
    }

    /** Each item that runs a command, with the menus that lead to it, as in "Draw > Layout". */
    static Map<JMenuItem, String> commands(JMenuBar bar) {
        Map<JMenuItem, String> commands = new LinkedHashMap<>();
        IntStream.range(0, bar.getMenuCount())
                .mapToObj(bar::getMenu)
                .forEach(menu -> collect(menu, menu.getText(), commands));
        return commands;
    }

    private static void collect(JMenu menu, String path, Map<JMenuItem, String> commands) {
        for (Component entry : menu.getMenuComponents()) {
            if (entry instanceof JMenu inner) {
                collect(inner, path + " > " + inner.getText(), commands);
            } else if (entry instanceof JMenuItem item) {
                commands.put(item, path);
            }
        }
    }

    /** The menu bar at the top of a Mac's screen would take a plain key such as S even from someone who is typing. */
    void movePlainKeysToTheWindow() {
        for (JMenuItem item : commands(this).keySet()) {
            KeyStroke key = item.getAccelerator();
            if (key != null
                    && (key.getModifiers() & ~InputEvent.SHIFT_DOWN_MASK) == 0
                    && !Act.describe(key).matches(".*F\\d+")) {
                item.setAccelerator(null);
                window.getRootPane()
                        .registerKeyboardAction(
                                event -> {
                                    if (!isTyping()
                                            && (event.getModifiers() & (ActionEvent.CTRL_MASK | ActionEvent.META_MASK))
                                                    == 0) {
                                        item.doClick(0);
                                    }
                                },
                                key,
                                WHEN_IN_FOCUSED_WINDOW);
            }
        }
    }

    private static boolean isTyping() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        return focused instanceof JTextComponent
                || focused instanceof JComboBox
                || (focused instanceof JTable table && table.isEditing());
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
        boolean plain = !key.isControlDown() && !key.isMetaDown() && !key.isAltDown() && !key.isActionKey();
        // Ctrl with - zooms, and must not also type a - that takes a vehicle away.
        boolean echo = key.getID() == KeyEvent.KEY_TYPED && !plain && !key.isAltGraphDown();
        return !(isTyping() && plain) && !echo && super.processKeyBinding(stroke, key, condition, pressed);
    }
}
