package org.eigenrail.ui.lines;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Waits;
import org.eigenrail.network.Words;
import org.eigenrail.network.edits.LinePlanning;
import org.eigenrail.network.edits.StopEdits;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.Prompt;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** The dialogs that add a stop to a line, or make a branch or a short working of it. */
final class StopPrompts {
    private static final String NEW_STATION = "";
    private static final double FARTHER = 140;

    private final Component parent;
    private final Workspace workspace;
    private final Network network;
    private final Line line;
    private final List<Call> calls;

    /** The stations of the line's first trip. */
    private final List<String> stops;

    private final Optional<Call> selected;

    StopPrompts(Component parent, Workspace workspace, Line line, Optional<Call> selected) {
        this.parent = parent;
        this.workspace = workspace;
        this.line = line;
        this.selected = selected;
        network = workspace.network();
        calls = Call.of(network, line);
        stops = Direction.of(network, network.lines().indexOf(line)).get(0).stops(network).stream()
                .map(station -> network.stations().get(station).id())
                .toList();
    }

    /** Somewhere that a stop can be added: on a route, or beyond the terminus that a route leads to. */
    private record Spot(Route route, boolean beyond) {}

    void addStop() {
        Map<String, Spot> spots = new LinkedHashMap<>();
        Set<Route> offered = new HashSet<>();
        for (Call call : calls) {
            if (call.terminus()
                    && call.arrives()
                    && (!call.goesOn() || network.destination(call.onward()) == network.origin(call.in()))) {
                spots.putIfAbsent("Beyond " + call.station().name(), new Spot(call.arrival(), true));
            }
            if (call.leaves()
                    && LinePlanning.wayBack(network, call.departure())
                            .filter(offered::contains)
                            .isEmpty()) {
                offered.add(call.departure());
                spots.putIfAbsent(between(call.departure()), new Spot(call.departure(), false));
            }
        }
        Prompt prompt = new Prompt(
                parent,
                "Add a Stop to " + Words.oneLine(line.name()),
                "Both directions get it. Check the running times afterwards.");
        Choice<String> where = prompt.choice(
                "Where",
                spots.keySet().stream()
                        .map(text -> new Choice.Item<>(text, text))
                        .toList());
        selected.filter(Call::leaves).ifPresent(call -> {
            where.display(between(call.departure()));
            LinePlanning.wayBack(network, call.departure()).ifPresent(back -> where.display(between(back)));
        });
        Choice<String> station = prompt.choice("Station", Choice.behind("A new station", Choice.stations(network)));
        JTextField name = prompt.text("Its name", StationEdits.freshName(network));
        name.selectAll();
        station.addActionListener(
                event -> name.setEnabled(station.value().orElseThrow().equals(NEW_STATION)));
        prompt.ask("Add", () -> {
            Spot spot = requireNonNull(spots.get(where.value().orElseThrow()));
            String chosen = station.value().orElseThrow();
            workspace.apply(new Edit("Add Stop", before -> {
                Network ready = chosen.equals(NEW_STATION)
                        ? StationEdits.add(name.getText(), position(spot)).apply(before)
                        : before;
                String id = chosen.equals(NEW_STATION)
                        ? ready.stations().get(ready.stations().size() - 1).id()
                        : chosen;
                // At a station that only this line serves, it must not wait for its own other direction.
                boolean unserved = before.routes().stream()
                        .noneMatch(
                                route -> route.from().equals(id) || route.to().equals(id));
                return StationEdits.waits(unserved ? Set.of(id) : Set.of(), Waits.LISTED)
                        .then(StationEdits.changeover(
                                chosen.equals(NEW_STATION) ? Set.of(id) : Set.of(),
                                LinePlanning.usualChangeover(before.unit())))
                        .then(
                                spot.beyond()
                                        ? StopEdits.extend(spot.route().id(), id)
                                        : StopEdits.insert(spot.route().id(), id))
                        .apply(ready);
            }));
            workspace.reveal(Selection.of(workspace.network().line(line.id()).orElseThrow()));
        });
    }

    private String between(Route route) {
        return "Between " + network.station(route.from()).name() + " and "
                + network.station(route.to()).name();
    }

    /** Half-way along the route, or straight on beyond its end. */
    private Position position(Spot spot) {
        Position from = requireNonNull(network.station(spot.route().from()).position());
        Position to = requireNonNull(network.station(spot.route().to()).position());
        double share = spot.beyond() ? 1 + FARTHER / Math.max(1, from.distance(to)) : 0.5;
        return from.plus(Math.rint(share * (to.x() - from.x())), Math.rint(share * (to.y() - from.y())));
    }

    void addShortWorking() {
        Prompt prompt = new Prompt(
                parent,
                "Short Working of " + Words.oneLine(line.name()),
                "A line of its own that runs only part of the way, as often and with the same times.");
        Choice<String> from = prompt.choice("From", numberedStops());
        Choice<String> to = prompt.choice("To", numberedStops());
        to.display(Integer.toString(selectedStop()));
        prompt.ask("Add", () -> {
            List<String> part = stretch(from, to);
            if (part.size() < 2 || part.size() == stops.size()) {
                throw new Refusal("Choose two different stops that are not both ends of the line.");
            }
            workspace.apply(LinePlanning.addVariant(line.id(), part, "Short Working", workspace.period()));
            workspace.reveal(Selection.of(
                    workspace.network().lines().get(workspace.network().lines().size() - 1)));
        });
    }

    /** {@code drawOn} gets the stops that the branch shares with the line, and lets the user pick the others on the map. */
    void addBranch(Consumer<List<String>> drawOn) {
        Prompt prompt = new Prompt(
                parent,
                "Branch of " + Words.oneLine(line.name()),
                "A line of its own that shares this one's first stops. You then click its further stops on the map.");
        Choice<String> from = prompt.choice("Starts at", numberedStops());
        Choice<String> to = prompt.choice("Turns off at", numberedStops());
        to.display(Integer.toString(selectedStop()));
        prompt.ask("Draw It", () -> {
            List<String> shared = stretch(from, to);
            // The map can take the focus only once this dialog has gone.
            SwingUtilities.invokeLater(() -> drawOn.accept(shared));
        });
    }

    private int selectedStop() {
        return selected.map(call -> stops.indexOf(call.station().id()))
                .filter(stop -> stop > 0)
                .orElse(Math.max(1, stops.size() - 2));
    }

    /** By their place on the trip, since it may pass a station twice. */
    private List<Choice.Item<String>> numberedStops() {
        return IntStream.range(0, stops.size())
                .mapToObj(stop -> new Choice.Item<>(
                        Integer.toString(stop), network.station(stops.get(stop)).name()))
                .toList();
    }

    private List<String> stretch(Choice<String> from, Choice<String> to) {
        int first = from.getSelectedIndex();
        int last = to.getSelectedIndex();
        List<String> part = new ArrayList<>(stops.subList(Math.min(first, last), Math.max(first, last) + 1));
        if (first > last) {
            Collections.reverse(part);
        }
        return part;
    }
}
