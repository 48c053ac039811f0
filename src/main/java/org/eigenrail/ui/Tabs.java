package org.eigenrail.ui;

import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
import org.eigenrail.ui.robustness.RobustnessTab;
import org.eigenrail.ui.service.ServiceTab;
import org.eigenrail.ui.state.Scenario;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;
import org.eigenrail.ui.timetable.TimetableTab;
import org.eigenrail.ui.trains.TrainsTab;

/**
 * The tabs, and what brings each to the front. Only the first is made before the window shows. The others follow one by
 * one just after, or all at once if one is wanted sooner.
 */
final class Tabs extends JTabbedPane {
    /** The first nine tabs have the digits for their keys, and the others these. */
    private static final List<String> LATER_KEYS = List.of("menu shift K", "menu shift B");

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
    private final List<Act> acts = new ArrayList<>();
    private final List<Act> lineActs = new ArrayList<>();

    /** {@code draw} opens a network that was made from a matrix, and the user's own matrix is {@code kept} in a file. */
    Tabs(Workspace workspace, Scenario scenario, Editor editor, Consumer<Network> draw, Path kept) {
        Look.named(this, "Tabs");
        setTabLayoutPolicy(SCROLL_TAB_LAYOUT);
        timetable = new TimetableTab(workspace, scenario, rightSize);
        addTab(timetable.getName(), timetable);
        later("Lines", () -> {
            LinesTab lines = new LinesTab(workspace, editor);
            lineActs.addAll(lines.acts());
            return lines;
        });
        later("Service", () -> new ServiceTab(workspace));
        later("Passengers", () -> {
            acts.addAll(List.of(
                    new Act("Import Demand…", () -> raise(PassengersTab.class).importDemand())
                            .when(() -> !workspace.network().routes().isEmpty(), workspace.edited),
                    new Act(
                                    "Find the Best Timetable",
                                    () -> raise(PassengersTab.class).findBest())
                            .when(
                                    () -> workspace
                                            .analysis()
                                            .flatMap(Analysis::period)
                                            .isPresent(),
                                    workspace.answered)));
            return new PassengersTab(workspace);
        });
        later("Bottleneck", () -> new BottleneckTab(workspace));
        later("Delays", () -> {
            DelaysTab delays = new DelaysTab(workspace, scenario);
            offer(editor, List.of(delays.delayHere()));
            return delays;
        });
        later("Robustness", () -> new RobustnessTab(workspace));
        later("Fleet", () -> {
            FleetTab fleet = new FleetTab(workspace);
            offer(editor, List.of(fleet.splitHere()));
            return fleet;
        });
        later("Trains", () -> {
            TrainsTab trains = new TrainsTab(workspace, scenario);
            trains.added.listen(workspace.trainsNeeded::fire);
            offer(editor, trains.adding());
            return trains;
        });
        later("Classroom", () -> new ClassroomTab(workspace, scenario, editor, draw, kept));
        later("Data", () -> new DataTab(workspace, editor.acts().addingToLists(), editor.acts().paste));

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

    private void later(String title, Supplier<JComponent> tab) {
        int index = getTabCount();
        addTab(title, new JPanel());
        unmade.add(() -> setComponentAt(index, tab.get()));
    }

    /** All go into the menu bar, and the first into the map's context menu too. */
    private void offer(Editor editor, List<Act> commands) {
        editor.offer(commands.get(0));
        acts.addAll(commands);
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

    private void complete() {
        while (!isComplete()) {
            makeNext();
        }
    }

    @Override
    public void setSelectedIndex(int index) {
        if (index > 0) {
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

    /** The tabs' commands for the network, once {@link #completed} has fired. */
    List<Act> acts() {
        return List.copyOf(acts);
    }

    /** The commands for one line, once {@link #completed} has fired. */
    List<Act> lineActs() {
        return List.copyOf(lineActs);
    }

    /** Brings a tab to the front. */
    <T extends Component> T raise(Class<T> kind) {
        complete();
        int index = IntStream.range(0, getTabCount())
                .filter(own -> kind.isInstance(getComponentAt(own)))
                .findFirst()
                .orElseThrow();
        raise(index);
        return kind.cast(getComponentAt(index));
    }

    private void raise(int index) {
        setSelectedIndex(index);
        raised.fire();
    }

    /** A command for each tab. */
    List<Act> raising() {
        return IntStream.range(0, getTabCount())
                .mapToObj(tab -> {
                    Act act = new Act(getTitleAt(tab), () -> raise(tab));
                    return tab < LAST_DIGIT ? act.key("menu " + (tab + 1)) : act.key(LATER_KEYS.get(tab - LAST_DIGIT));
                })
                .toList();
    }
}
