package org.eigenrail.ui.fleet;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.fleet.Allocation;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Limits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Unit;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Field;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The controls that say what is wanted: a period or a fleet, whether vehicles may move, and how long to search. */
final class FleetGoalControls extends JPanel {
    /** With {@code byFleet} the vehicles are given and the period is sought. */
    record Question(boolean byFleet, Fraction period, int vehicles, Allocation allocation, int seconds) {}

    private static final int LONGEST_SEARCH = 3600;

    private final Choice<Boolean> byFleet;
    private final Choice<Allocation> allocation;
    private final Field amount;
    private final JLabel unitName = new JLabel();
    private final Runnable changed;
    private Unit unit = Unit.MINUTES;
    private @Nullable Fraction period;
    private @Nullable Integer vehicles;
    private Fraction presentPeriod = Fraction.ONE;
    private int presentVehicles;
    private int seconds = 10;

    FleetGoalControls(Workspace workspace, Runnable changed) {
        super(new MigLayout("insets 0, gap 5 4"));
        this.changed = changed;
        setOpaque(false);
        byFleet = Choice.of(
                "Goal", List.of(false, true), fleet -> fleet ? "I have" : "I want a period of", fleet -> changed.run());
        allocation = Choice.of(
                "Allocation",
                List.of(Allocation.values()),
                offered -> offered == Allocation.ADD ? "Only add vehicles" : "Redistribute them all",
                any -> changed.run());
        amount = new Field(
                "Wanted",
                4,
                () -> question().byFleet()
                        ? Integer.toString(question().vehicles())
                        : unit.number(question().period()),
                text -> {
                    if (question().byFleet()) {
                        vehicles = text.isBlank() ? null : Counts.vehicles(text);
                    } else {
                        period = text.isBlank() ? null : Durations.period(text, unit);
                    }
                    changed.run();
                });
        Field limit = new Field("Time limit", 4, () -> Integer.toString(seconds), text -> {
            seconds = Counts.parse(text, 1, LONGEST_SEARCH);
            changed.run();
        });
        add(byFleet, "growx");
        add(amount);
        add(unitName, "wrap");
        add(allocation, "growx");
        add(limit.tip("How long to search for a smaller fleet, and for the proof"));
        add(new JLabel("s to search"));
        limit.refresh();
        workspace.opened.listen(() -> {
            period = null;
            vehicles = null;
        });
    }

    Question question() {
        boolean fleet = byFleet.value().orElse(false);
        return new Question(
                fleet,
                requireNonNullElse(period, presentPeriod),
                fleet ? requireNonNullElse(vehicles, presentVehicles) : 0,
                allocation.value().orElse(Allocation.ADD),
                seconds);
    }

    void rightSize() {
        period = null;
        byFleet.display(false);
        allocation.display(Allocation.REDISTRIBUTE);
        changed.run();
    }

    /** What has not been typed follows the network. A deadlocked one with no period is offered its longest route's time. */
    void display(Analysis analysis) {
        Network network = analysis.network();
        unit = network.unit();
        presentPeriod = analysis.period()
                .orElseGet(() -> Fraction.of(
                        network.routes().stream().mapToLong(Route::time).reduce(unit.millis(), Math::max)));
        presentVehicles = (int) Math.min(Limits.MOST_VEHICLES, network.vehicles());
        unitName.setText(question().byFleet() ? "vehicles" : unit.symbol());
        amount.refresh();
    }
}
