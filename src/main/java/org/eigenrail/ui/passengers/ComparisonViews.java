package org.eigenrail.ui.passengers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.analysis.optimise.BestTimetable;
import org.eigenrail.analysis.optimise.Gains;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.report.JourneyTables;
import org.eigenrail.report.map.Places;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.kit.table.Attribute;
import org.eigenrail.ui.kit.table.RowTable;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** A proposed timetable beside the present one: its figures, and who gains and who loses. */
final class ComparisonViews {
    final RowTable<List<String>> figures;
    final RowTable<Gains.Gain> byStation;
    final RowTable<Gains.Gain> byPair;

    private final Work work = new Work();
    private final Consumer<Optional<Gains>> compared;
    private Network network = Network.EMPTY;

    /** {@code compared} hears of the gains, or that there are none to show. */
    ComparisonViews(Workspace workspace, Consumer<Optional<Gains>> compared) {
        this.compared = compared;
        figures =
                new RowTable<>("Before and after", workspace, row -> workspace.selection(), (row, selection) -> false);
        figures.setRowSorter(null);
        byStation = gainTable("Gains by station", workspace);
        byPair = gainTable("Gains by pair", workspace);
        clear();
    }

    private RowTable<Gains.Gain> gainTable(String name, Workspace workspace) {
        return new RowTable<>(
                name,
                workspace,
                gain -> Selection.of(Places.ofStations(IntStream.of(gain.from(), gain.to())
                        .filter(stationIndex -> stationIndex >= 0)
                        .mapToObj(stationIndex -> station(stationIndex).id())
                        .toList())),
                (gain, selection) ->
                        selection.stations().contains(station(gain.from()).id()));
    }

    private Station station(int index) {
        return network.stations().get(index);
    }

    void clear() {
        work.stop();
        Stream.of(figures, byStation, byPair).forEach(table -> {
            table.clear();
            table.whenEmpty("There is no proposal yet.");
        });
        compared.accept(Optional.empty());
    }

    void display(BestTimetable found) {
        work.start(
                "Comparing",
                progress -> Map.entry(
                        JourneyTables.comparison(found),
                        found.before()
                                .map(present -> Gains.of(
                                        present.journeys(), found.best().journeys()))),
                result -> fill(found.best().analysis().network(), result.getKey(), result.getValue()),
                figures::failed);
    }

    private void fill(Network proposed, List<List<String>> rows, Optional<Gains> gains) {
        network = proposed;
        figures.fill(
                List.of(
                        Attribute.text(" ", 150, row -> row.get(0)),
                        Attribute.number(rows.get(0).get(1), row -> row.get(1), row -> row.get(1)),
                        Attribute.number(rows.get(0).get(2), row -> row.get(2), row -> row.get(2))),
                rows.subList(1, rows.size()));
        Stream.of(byStation, byPair)
                .forEach(table -> table.whenEmpty(
                        gains.isPresent() ? "No journey changes." : "There is no present timetable to compare with."));
        byStation.fill(columns(false), gains.map(Gains::byStation).orElse(List.of()));
        byPair.fill(columns(true), gains.map(Gains::byPair).orElse(List.of()));
        compared.accept(gains);
    }

    private List<Attribute<Gains.Gain>> columns(boolean withDestination) {
        Unit unit = network.unit();
        List<Attribute<Gains.Gain>> columns = new ArrayList<>(List.of(
                Attribute.text("From", 150, gain -> station(gain.from()).name()),
                Attribute.number(
                        DemandView.passengersHeading(network),
                        Gains.Gain::passengers,
                        gain -> JourneyTables.figure(gain.passengers())),
                Attribute.number("Now", Gains.Gain::before, gain -> JourneyTables.time(unit, gain.before())),
                Attribute.number("Proposed", Gains.Gain::after, gain -> JourneyTables.time(unit, gain.after())),
                Attribute.<Gains.Gain, Double>number(
                                "Change",
                                gain -> -gain.each(),
                                gain -> JourneyTables.signed(-gain.each() / unit.millis()) + " " + unit.symbol())
                        .stressedIf(gain -> gain.each() < 0),
                Attribute.<Gains.Gain, Double>number(
                                "Passenger-minutes",
                                gain -> -gain.total(),
                                gain -> JourneyTables.signed(-gain.total() / Unit.MINUTES.millis()))
                        .stressedIf(gain -> gain.each() < 0)));
        if (withDestination) {
            columns.add(1, Attribute.text("To", 150, gain -> station(gain.to()).name()));
        }
        return columns;
    }
}
