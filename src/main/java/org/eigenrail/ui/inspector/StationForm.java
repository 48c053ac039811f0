package org.eigenrail.ui.inspector;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Waits;
import org.eigenrail.ui.kit.Choice;

/** The form of a station. */
final class StationForm {
    private StationForm() {}

    static Inspector.Plan plan(Network network, String id) {
        ConnectionGrid.Shape grid = ConnectionGrid.Shape.of(network, id);
        return new Inspector.Plan(network.station(id).name(), grid, form -> {
            form.text("Name", () -> form.network().station(id).name(), text -> StationEdits.rename(id, text));
            waiting(form, Set.of(id));
            form.section("Connections");
            ConnectionGrid.build(form, id, grid);
            form.section("On the earth");
            form.text(
                            "Lat, lon",
                            () -> Location.format(form.network().station(id).location()),
                            text -> StationEdits.locate(id, Location.parse(text)))
                    .placeholder("as in 52.09, 5.11")
                    .tip("Latitude and longitude, which a GTFS feed needs");
        });
    }

    static void waiting(Form form, Set<String> ids) {
        Supplier<Stream<Station>> stations = () -> ids.stream().map(form.network()::station);
        form.duration("Dwell", () -> stations.get().mapToLong(Station::dwell), time -> StationEdits.dwell(ids, time))
                .tip("The least time that a vehicle stands here");
        form.duration(
                        "Changeover",
                        () -> stations.get().mapToLong(Station::changeover),
                        time -> StationEdits.changeover(ids, time))
                .tip("The least time that passengers need to change here");
        Choice<Waits> waits = Choice.of(
                "Who waits",
                List.of(Waits.values()),
                own -> own == Waits.ALL ? "Everyone" : "Listed only",
                own -> form.workspace().attempt(StationEdits.waits(ids, own)));
        waits.setToolTipText(
                "Everyone: every departure waits for every arrival.\nListed only: it waits for its line's own vehicle and for the ticked connections.");
        form.row("Who waits", waits);
        form.follow(() -> {
            List<Waits> distinct = stations.get().map(Station::waits).distinct().toList();
            if (distinct.size() == 1) {
                waits.display(distinct.get(0));
            } else {
                waits.setSelectedIndex(-1);
            }
        });
    }
}
