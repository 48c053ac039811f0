package org.eigenrail.ui.editor;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.Station;
import org.eigenrail.network.TrainEdits;
import org.eigenrail.network.WaitEdits;
import org.eigenrail.network.Waits;
import org.eigenrail.network.edits.RequirementEdits;
import org.eigenrail.network.edits.TrackEdits;
import org.eigenrail.network.timing.SharedTrack;
import org.eigenrail.report.map.Places;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prompt;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** The dialogs that add a route, a connection or a headway without the mouse. They start from the selection. */
public final class Prompts {
    private Prompts() {}

    public static void route(Component parent, Workspace workspace) {
        Network network = workspace.network();
        Prompt prompt = new Prompt(parent, "Add Route", "");
        List<Choice.Item<String>> stations = Choice.stations(network);
        Choice<String> from = prompt.choice("From", stations);
        Choice<String> to = prompt.choice("To", stations);
        preselect(from, to, workspace.selection().stations(), stations);
        JTextField time = prompt.text(
                "Travel time (" + network.unit().symbol() + ")",
                network.unit().number(RouteEdits.defaultTime(network.unit())));
        JCheckBox bothWays = prompt.row("", Look.named(new JCheckBox("Both ways", true), "Both ways"));
        prompt.ask("Add", () -> {
            workspace.apply(RouteEdits.add(
                    from.value().orElseThrow(),
                    to.value().orElseThrow(),
                    Durations.parse(time.getText(), network.unit()),
                    bothWays.isSelected()));
            workspace.reveal(Selection.of(Places.ofRoutes(workspace.network().routes().stream()
                    .skip(network.routes().size())
                    .map(Route::id)
                    .toList())));
        });
    }

    public static void connection(Component parent, Workspace workspace) {
        Network network = workspace.network();
        Prompt prompt = new Prompt(
                parent,
                "Add Connection",
                "Between two lines it is a timed connection, with a longest wait. Else the departure waits for the arrival's passengers. A station's own grid, in the inspector, ticks several at once.");
        Choice<String> from = prompt.choice("Arrival", Choice.routes(network, network.routes()));
        Choice<String> to = prompt.choice("Departure", List.of());
        network.routes().stream()
                .filter(route -> workspace.selection().routes().contains(route.id())
                        || workspace.selection().stations().contains(route.to()))
                .findFirst()
                .ifPresent(route -> from.display(route.id()));
        Runnable offerDepartures = () ->
                to.fill(Choice.routes(network, changes(network, from.value().orElseThrow())));
        from.addActionListener(event -> offerDepartures.run());
        offerDepartures.run();
        prompt.ask("Add", () -> {
            String departure = to.value()
                    .orElseThrow(() -> new Refusal(
                            "There is nothing to change to where that route arrives. Choose another arrival."));
            workspace.apply(RequirementEdits.connect(from.value().orElseThrow(), departure));
            Station station = network.station(network.route(departure).from());
            workspace.reveal(Selection.ofStation(station.id()));
            workspace.remark("The connection is added."
                    + (station.waits() == Waits.ALL
                            ? " Everyone waits at " + station.name()
                                    + " anyway; it counts once only listed waits apply, or with a longer changeover."
                            : ""));
        });
    }

    /** The departures that an arrival's passengers could change to. */
    private static List<Route> changes(Network network, String arrival) {
        int sameVehicle = network.nextOnLine(network.routeIndex(arrival));
        return network.departures(network.route(arrival).to()).stream()
                .filter(route -> network.routeIndex(route.id()) != sameVehicle)
                .toList();
    }

    public static void headway(Component parent, Workspace workspace) {
        Network network = workspace.network();
        Prompt prompt = new Prompt(
                parent,
                "Add Headway",
                "Keeps two routes' departures apart. It adds two headways: the second route after the first, and the first again, a round later, after the second. Choose the same route twice to space its own departures.");
        List<Choice.Item<String>> routes = Choice.routes(network, network.routes());
        Choice<String> from = prompt.choice("First route", routes);
        Choice<String> to = prompt.choice("Second route", routes);
        preselect(from, to, workspace.selection().routes(), routes);
        JTextField time = prompt.text("Least gap (" + network.unit().symbol() + ")", "2");
        prompt.ask(
                "Add",
                () -> workspace.apply(WaitEdits.addHeadway(
                        from.value().orElseThrow(),
                        to.value().orElseThrow(),
                        Durations.parse(time.getText(), network.unit()))));
    }

    /** Makes a track of the selected links, or with none selected of the quickest way between two stations. */
    static void track(Component parent, Workspace workspace) {
        Network network = workspace.network();
        Set<String> selected = workspace.selection().routes();
        Prompt prompt = new Prompt(
                parent,
                "Track",
                "It holds every line on "
                        + (selected.isEmpty() ? "the quickest way between two stations" : "the selected links")
                        + ". Runs in one direction keep the headway apart and keep their order. A single track holds one vehicle at a time, with the headway between two.");
        Supplier<Set<String>> routes = () -> selected;
        if (selected.isEmpty()) {
            Choice<String> from = prompt.choice("From", Choice.stations(network));
            Choice<String> to = prompt.choice("To", Choice.stations(network));
            preselect(from, to, workspace.selection().stations(), Choice.stations(network));
            routes = () -> Set.copyOf(TrainEdits.way(
                    network, from.value().orElseThrow(), to.value().orElseThrow()));
        }
        // The present rule is the starting point, so that a new headway does not turn single track into double.
        Optional<SharedTrack> present = network.tracks().stream()
                .filter(track -> track.routes().stream().anyMatch(selected::contains))
                .findFirst();
        JTextField headway = prompt.text(
                "Headway (" + network.unit().symbol() + ")",
                network.unit()
                        .number(present.map(SharedTrack::headway).orElse(TrackEdits.usualHeadway(network.unit()))));
        JCheckBox single = prompt.row(
                "",
                Look.named(
                        new JCheckBox(
                                "Single track",
                                present.filter(SharedTrack::single).isPresent()),
                        "Single track"));
        Supplier<Set<String>> chosen = routes;
        prompt.ask(
                "OK",
                () -> workspace.apply(TrackEdits.make(
                        chosen.get(), single.isSelected(), Durations.parse(headway.getText(), network.unit()))));
    }

    private static void preselect(
            Choice<String> first, Choice<String> second, Set<String> selected, List<Choice.Item<String>> all) {
        List<String> ids = Stream.concat(selected.stream(), all.stream().map(Choice.Item::value))
                .distinct()
                .limit(2)
                .toList();
        first.display(ids.get(0));
        second.display(ids.get(ids.size() - 1));
    }
}
