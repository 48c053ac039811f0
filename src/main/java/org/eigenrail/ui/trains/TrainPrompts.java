package org.eigenrail.ui.trains;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.dayplan.DayPlan;
import org.eigenrail.analysis.dayplan.LineTrains;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Train;
import org.eigenrail.network.TrainEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prompt;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.state.Workspace;

/** The dialogs that make and change trains. */
final class TrainPrompts {
    private static final int MOST_REPEATS = 5000;

    private final Component parent;
    private final Workspace workspace;

    private final Consumer<String> added;

    /** {@code added} hears the id of a new train, or "" for many. */
    TrainPrompts(Component parent, Workspace workspace, Consumer<String> added) {
        this.added = added;
        this.parent = parent;
        this.workspace = workspace;
    }

    /** Along the selected routes if there are any; else between two stations, by the quickest way. */
    void add() {
        Network network = workspace.network();
        List<String> picked = List.copyOf(workspace.selection().stations());
        List<String> routes =
                picked.isEmpty() ? List.copyOf(workspace.selection().routes()) : List.of();
        Prompt prompt = new Prompt(
                parent,
                "Add Train",
                routes.isEmpty()
                        ? "It takes the quickest way. For another way, or a train that joins or forks, first Shift-click its routes on the map."
                        : "It runs along the "
                                + (routes.size() == 1 ? "selected route." : routes.size() + " selected routes."));
        JTextField id = prompt.text("Name", TrainEdits.freshId(network));
        Supplier<List<String>> way = () -> routes;
        if (routes.isEmpty()) {
            Choice<String> from = prompt.choice("From", Choice.stations(network));
            Choice<String> to = prompt.choice("To", Choice.stations(network));
            from.display(picked.isEmpty() ? network.stations().get(0).id() : picked.get(0));
            to.display(
                    picked.size() < 2
                            ? network.stations()
                                    .get(network.stations().size() - 1)
                                    .id()
                            : picked.get(picked.size() - 1));
            way = () -> TrainEdits.way(
                    network, from.value().orElseThrow(), to.value().orElseThrow());
        }
        JTextField earliest = prompt.text(
                "Earliest",
                Clock.format(network.service().start()
                        + network.trains().stream()
                                .mapToLong(Train::earliest)
                                .max()
                                .orElse(0)));
        Supplier<List<String>> chosen = way;
        prompt.ask("Add", () -> {
            Train train =
                    new Train(id.getText().strip(), chosen.get(), earliest(earliest.getText()), List.of(), Map.of());
            new DayPlan(network.toBuilder().trains(List.of(train)).build())
                    .problem()
                    .ifPresent(problem -> {
                        throw new Refusal(problem.text());
                    });
            workspace.apply(TrainEdits.add(List.of(train)));
            added.accept(train.id());
        });
    }

    private long earliest(String text) {
        long start = workspace.network().service().start();
        long clock = Clock.parse(text);
        if (clock < start) {
            throw new Refusal(
                    "Service starts at " + Clock.format(start) + ". Give a later time; past midnight, as in 24:30.");
        }
        return clock - start;
    }

    void edit(int index) {
        Network network = workspace.network();
        Train train = network.trains().get(index);
        Unit unit = network.unit();
        Prompt prompt =
                new Prompt(parent, "Edit Train", "Where a running time is left empty, the route's own applies.");
        JTextField id = prompt.text("Name", train.id());
        JTextField earliest =
                prompt.text("Earliest", Clock.format(network.service().start() + train.earliest()));
        JPanel list = new ScrollPage("insets 0 0 0 4, wrap 2, gap 6 3", "[grow, fill][70!, fill]");
        Map<String, JTextField> fields = new LinkedHashMap<>();
        for (String route : train.routes()) {
            Long typedTime = train.times().get(route);
            JTextField field = Look.named(
                    new JTextField(typedTime == null ? "" : unit.number(typedTime)),
                    "Running time of " + network.label(route));
            field.putClientProperty(
                    FlatClientProperties.PLACEHOLDER_TEXT,
                    unit.number(network.route(route).time()));
            list.add(new JLabel(Words.oneLine(network.label(route))), "wmin 0");
            list.add(field);
            fields.put(route, field);
        }
        prompt.row("Times (" + unit.symbol() + ")", ScrollPage.scrolling(list))
                .setPreferredSize(new Dimension(
                        UIScale.scale(300),
                        Math.min(UIScale.scale(260), list.getPreferredSize().height + UIScale.scale(4))));
        prompt.ask("Change", () -> {
            Map<String, Long> times = new LinkedHashMap<>();
            fields.forEach((route, field) -> {
                if (!field.getText().isBlank()) {
                    times.put(route, Durations.parse(field.getText(), unit));
                }
            });
            workspace.apply(TrainEdits.replace(
                    index,
                    train.withId(id.getText().strip())
                            .withEarliest(earliest(earliest.getText()))
                            .withTimes(times)));
        });
    }

    void repeat(int index) {
        Network network = workspace.network();
        Train train = network.trains().get(index);
        Prompt prompt = new Prompt(
                parent,
                "Repeat Train " + Words.oneLine(train.id()),
                "Each copy takes its place among the others by its earliest time.");
        JTextField every = prompt.text(
                "Every (" + network.unit().symbol() + ")", network.unit().number(30 * Unit.MINUTES.millis()));
        JTextField count = prompt.text("Copies", "3");
        prompt.ask(
                "Repeat",
                () -> workspace.apply(TrainEdits.repeat(
                        train,
                        Durations.parse(every.getText(), network.unit()),
                        Counts.parse(count.getText(), 1, MOST_REPEATS))));
    }

    void fromTimetable() {
        Network network = workspace.network();
        Prompt prompt = new Prompt(
                parent,
                "Make Trains from the Timetable",
                "Every run of the line in the hours of service becomes a train with the same departures. It replaces any train of its name.");
        Choice<String> line = prompt.choice(
                "Line",
                network.lines().stream()
                        .map(candidate -> new Choice.Item<>(candidate.id(), candidate.name()))
                        .toList());
        Stream.ofNullable(workspace.selection().line()).forEach(line::display);
        prompt.ask("Make Trains", () -> {
            Analysis analysis = Analysis.of(network);
            Timetable timetable = analysis.realistic()
                    .orElseThrow(
                            () -> new Refusal(analysis.error().orElseThrow().text()));
            workspace.apply(TrainEdits.addOrReplace(LineTrains.of(
                    timetable,
                    network.lines()
                            .indexOf(network.line(line.value().orElseThrow()).orElseThrow()))));
            added.accept("");
        });
    }
}
