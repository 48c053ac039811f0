package org.eigenrail.ui.editor;

import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prompt;
import org.eigenrail.ui.state.Workspace;

/** The dialogs that make running times vary. */
public final class VariationPrompts {
    private static final int FEWEST_ROWS = 4;

    private VariationPrompts() {}

    /** Lists the times that one route's runs may take. */
    public static void edit(Component parent, Workspace workspace, String id) {
        Network network = workspace.network();
        Route route = network.route(id);
        Unit unit = network.unit();
        Prompt prompt = new Prompt(
                parent,
                "Variation of " + Words.oneLine(network.describe(route)),
                "Each run takes one of these times, by chance. The chances add up to 100 %. Empty all rows for no variation.");
        List<Route.Outcome> old = route.variation().isEmpty()
                ? List.of(new Route.Outcome(route.time(), Fraction.ONE))
                : route.variation();
        Map<JTextField, JTextField> rows = new LinkedHashMap<>();
        for (int i = 0; i < Math.max(FEWEST_ROWS, old.size() + 1); i++) {
            JTextField time = Look.named(
                    new JTextField(i < old.size() ? unit.number(old.get(i).time()) : "", 6), "Time " + (i + 1));
            JTextField chance = Look.named(
                    new JTextField(i < old.size() ? percent(old.get(i).probability()) : "", 6), "Chance " + (i + 1));
            JPanel row = new JPanel(new MigLayout("insets 0, gap 6"));
            Stream.of(time, new JLabel(unit.symbol() + ", in"), chance, new JLabel("% of runs"))
                    .forEach(row::add);
            prompt.row(i == 0 ? "It takes" : "or", row);
            rows.put(time, chance);
        }
        prompt.ask("OK", () -> {
            List<Route.Outcome> outcomes = rows.entrySet().stream()
                    .filter(row -> !(row.getKey().getText() + row.getValue().getText()).isBlank())
                    .map(row -> new Route.Outcome(
                            Durations.parse(row.getKey().getText(), unit),
                            Decimals.percentage(row.getValue().getText())))
                    .toList();
            Fraction total = outcomes.stream().map(Route.Outcome::probability).reduce(Fraction.ZERO, Fraction::plus);
            if (!outcomes.isEmpty() && total.times(100).round() != 100) {
                throw new Refusal("The chances add up to " + percent(total) + " %. Make them add up to 100.");
            }
            workspace.apply(RouteEdits.variation(
                    Set.of(id),
                    outcomes.equals(List.of(new Route.Outcome(route.time(), Fraction.ONE))) ? List.of() : outcomes));
        });
    }

    private static String percent(Fraction share) {
        return share.times(100).exactDecimal(4).orElseGet(share.times(100)::toString);
    }

    /** {@code 6 min (75 %), 8 min (25 %)}. */
    public static String describe(Route route, Unit unit) {
        return route.variation().stream()
                .map(outcome -> unit.words(outcome.time()) + " (" + Words.percent(outcome.probability()) + ")")
                .collect(Collectors.joining(", "));
    }

    /** Gives some routes one rule of thumb at once. */
    public static void spread(Component parent, Workspace workspace, Set<String> ids) {
        Prompt prompt = new Prompt(
                parent,
                "Spread for " + Words.count(ids.size(), "Route"),
                "Of the slow runs, a third take all the extra time and the others half of it. This replaces any variation; 0 % removes it.");
        JTextField share = prompt.text("Slow runs (%)", "30");
        JTextField extra = prompt.text("Extra time, at most (%)", "20");
        prompt.ask(
                "Apply",
                () -> workspace.apply(RouteEdits.spread(
                        ids, Decimals.percentage(share.getText()), Decimals.percentage(extra.getText()))));
    }
}
