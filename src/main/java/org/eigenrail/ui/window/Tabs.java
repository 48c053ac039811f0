package org.eigenrail.ui.window;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.Timer;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Network;
import org.eigenrail.ui.bottleneck.BottleneckTab;
import org.eigenrail.ui.classroom.ClassroomTab;
import org.eigenrail.ui.data.DataTab;
import org.eigenrail.ui.delay.DelaysTab;
import org.eigenrail.ui.editor.Editor;
import org.eigenrail.ui.fleet.FleetTab;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.lines.LinesTab;
import org.eigenrail.ui.passengers.PassengersTab;
import org.eigenrail.ui.print.PrintActs;
import org.eigenrail.ui.print.PublishTab;
import org.eigenrail.ui.robustness.RobustnessTab;
import org.eigenrail.ui.service.ServiceTab;
import org.eigenrail.ui.state.Scenario;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;
import org.eigenrail.ui.timetable.TimetableTab;
import org.eigenrail.ui.trains.TrainsTab;

/**
 * The tabs, grouped by the planner's steps, and what brings each to the front. Only the timetable's is made before the window shows. The others follow one by
 * one just after, or all at once if one is wanted sooner.
 */
final class Tabs extends JTabbedPane {
    /** The first nine tabs have the digits for their keys, and the others these. */
    private static final List<String> LATER_KEYS = List.of("menu shift F", "menu shift U", "menu shift K");

    /** The height of the row above the tabs in which the steps are named. */
    private static final int CAPTIONS = 12;

    private static final int LAST_DIGIT = 9;

    private static final int PAUSE_MILLIS = 30;
    private static final int FIRST_PAUSE_MILLIS = 600;

    /** Fires when a tab has been chosen for the user, and should come into view. */
    final Signal raised = new Signal();

    /** Fires once, when all the tabs are there. */
    final Signal completed = new Signal();

    final Act rightSize =
            new Act("Find the smallest fleet", () -> raise(FleetTab.class).rightSize());
    final TimetableTab timetable;

    private final Deque<Runnable> unmade = new ArrayDeque<>();
    private final Timer maker = new Timer(PAUSE_MILLIS, event -> makeNext());
    private final List<PlanningStep> stepOfTab = new ArrayList<>();
    private final Map<PlanningStep, List<Act>> acts = new EnumMap<>(PlanningStep.class);
    private final List<Act> lineActs = new ArrayList<>();

    /**
     * Makes the tabs. {@code draw} opens a network that was made from a matrix. {@code kept} is the file in which the
     * user's matrix is saved.
     */
    Tabs(Workspace workspace, Scenario scenario, Editor editor, PrintActs printing, Consumer<Network> draw, Path kept) {
        Look.named(this, "Tabs");
        Look.styled(this, "tabAreaInsets: " + CAPTIONS + ",0,0,0; tabHeight: 26");
        setTabLayoutPolicy(SCROLL_TAB_LAYOUT);
        timetable = new TimetableTab(workspace, scenario, rightSize);
        later(PlanningStep.DRAW, "Lines", () -> {
            LinesTab lines = new LinesTab(workspace, editor);
            lineActs.addAll(lines.acts());
            return lines;
        });
        later(
                PlanningStep.DRAW,
                "Data",
                () -> new DataTab(workspace, editor.acts().addingToLists(), editor.acts().paste));
        stepOfTab.add(PlanningStep.TIME);
        addTab(timetable.getName(), timetable);
        super.setSelectedIndex(indexOfComponent(timetable));
        later(PlanningStep.TIME, "Service", () -> new ServiceTab(workspace));
        later(PlanningStep.TIME, "Trains", () -> {
            TrainsTab trains = new TrainsTab(workspace, scenario);
            trains.added.listen(workspace.trainsNeeded::fire);
            offer(editor, PlanningStep.TIME, trains.adding());
            return trains;
        });
        later(PlanningStep.CHECK, "Bottleneck", () -> new BottleneckTab(workspace));
        later(PlanningStep.CHECK, "Delays", () -> {
            DelaysTab delays = new DelaysTab(workspace, scenario);
            offer(editor, PlanningStep.CHECK, List.of(delays.delayHere()));
            return delays;
        });
        later(PlanningStep.CHECK, "Robustness", () -> new RobustnessTab(workspace));
        later(PlanningStep.IMPROVE, "Passengers", () -> {
            BooleanSupplier hasPeriod =
                    () -> workspace.analysis().flatMap(Analysis::period).isPresent();
            actsOf(PlanningStep.IMPROVE)
                    .addAll(List.of(
                            new Act(
                                            "Import Demand…",
                                            () -> raise(PassengersTab.class).importDemand())
                                    .when(() -> !workspace.network().routes().isEmpty(), workspace.edited),
                            new Act(
                                            "Find the Best Timetable",
                                            () -> raise(PassengersTab.class).findBest())
                                    .when(hasPeriod, workspace.answered),
                            new Act("Find the Smallest Fleet", rightSize::run).when(hasPeriod, workspace.answered)));
            return new PassengersTab(workspace);
        });
        later(PlanningStep.IMPROVE, "Fleet", () -> {
            FleetTab fleet = new FleetTab(workspace);
            offer(editor, PlanningStep.IMPROVE, List.of(fleet.splitHere()));
            return fleet;
        });
        later(PlanningStep.PUBLISH, "Publish", () -> new PublishTab(printing));
        later(PlanningStep.TEACH, "Classroom", () -> new ClassroomTab(workspace, scenario, editor, draw, kept));

        maker.setInitialDelay(FIRST_PAUSE_MILLIS);
        scenario.added.listen(() -> raise(DelaysTab.class));
        workspace.stopsNeeded.listen(() -> {
            // The focus stays on the map, where a new line's name is being asked for.
            complete();
            setSelectedIndex(indexOfTab("Lines"));
        });
        workspace.fleetNeeded.listen(rightSize::run);
        workspace.trainsNeeded.listen(() -> raise(TrainsTab.class));
        workspace.opened.listen(() -> {
            if (!workspace.network().trains().isEmpty()
                    && workspace.network().lines().isEmpty()) {
                raise(TrainsTab.class);
            }
        });
    }

    /** Names each step above its tabs, and draws a rule between the steps. */
    @Override
    public void paint(Graphics graphics) {
        super.paint(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        FlatUIUtils.setRenderingHints(g);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(getFont().deriveFont(0.72f * getFont().getSize2D()));
        for (int tab = 0; tab < getTabCount(); tab++) {
            Rectangle place = getBoundsAt(tab);
            if (place != null && (tab == 0 || stepOfTab.get(tab) != stepOfTab.get(tab - 1))) {
                g.setColor(Look.palette().muted());
                g.drawString(
                        stepOfTab.get(tab).title.toUpperCase(Locale.ROOT),
                        place.x + UIScale.scale(12),
                        place.y - UIScale.scale(1));
                g.setColor(Look.palette().rule());
                g.fillRect(
                        place.x,
                        UIScale.scale(2),
                        tab == 0 ? 0 : UIScale.scale(1),
                        place.y + place.height - UIScale.scale(6));
            }
        }
        g.dispose();
    }

    private void later(PlanningStep step, String title, Supplier<JComponent> tab) {
        stepOfTab.add(step);
        int index = getTabCount();
        addTab(title, new JPanel());
        unmade.add(() -> setComponentAt(index, tab.get()));
    }

    /** All go into the menu bar, and the first into the map's context menu too. */
    private void offer(Editor editor, PlanningStep step, List<Act> commands) {
        editor.offer(commands.get(0));
        actsOf(step).addAll(commands);
    }

    private void makeNext() {
        unmade.remove().run();
        if (isComplete()) {
            maker.stop();
            completed.fire();
        }
    }

    boolean isComplete() {
        return unmade.isEmpty();
    }

    void complete() {
        while (!isComplete()) {
            makeNext();
        }
    }

    @Override
    public void setSelectedIndex(int index) {
        // The first tab that is added selects itself, before the timetable's is there.
        if (indexOfComponent(timetable) >= 0 && index != indexOfComponent(timetable)) {
            complete();
        }
        super.setSelectedIndex(index);
    }

    /** Starts on the other tabs, as the window is up. */
    void open() {
        if (!isComplete()) {
            maker.start();
        }
    }

    /** Makes no more tabs, as the window has closed. */
    void close() {
        maker.stop();
    }

    /** The commands that a step's tabs offer, once {@link #completed} has fired. */
    List<Act> actsOf(PlanningStep step) {
        return acts.computeIfAbsent(step, any -> new ArrayList<>());
    }

    /** The commands for one line, once {@link #completed} has fired. */
    List<Act> lineActs() {
        return List.copyOf(lineActs);
    }

    /** Brings a tab to the front. */
    <T extends Component> T raise(Class<T> kind) {
        complete();
        int index = IntStream.range(0, getTabCount())
                .filter(tab -> kind.isInstance(getComponentAt(tab)))
                .findFirst()
                .orElseThrow();
        raise(index);
        return kind.cast(getComponentAt(index));
    }

    private void raise(int index) {
        setSelectedIndex(index);
        raised.fire();
    }

    /** A command for each of a step's tabs. */
    List<Act> raising(PlanningStep step) {
        return IntStream.range(0, getTabCount())
                .filter(tab -> stepOfTab.get(tab) == step)
                .mapToObj(tab -> {
                    Act act = new Act(getTitleAt(tab), () -> raise(tab));
                    return tab < LAST_DIGIT ? act.key("menu " + (tab + 1)) : act.key(LATER_KEYS.get(tab - LAST_DIGIT));
                })
                .toList();
    }
}
