package org.eigenrail.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eigenrail.io.json.EigenrailReader;
import org.eigenrail.io.json.EigenrailWriter;
import org.eigenrail.network.Clipping;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Removal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.report.map.Places;
import org.eigenrail.report.map.layout.Arrangement;
import org.eigenrail.ui.kit.Clipboards;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** Cut, copy, paste and delete. A copy is {@code .eigenrail} text, so it can be pasted into another window. */
final class Clips {
    private static final double SHIFT = 60;

    private final Workspace workspace;

    Clips(Workspace workspace) {
        this.workspace = workspace;
    }

    void copy() {
        Selection selection = workspace.selection();
        Clipboards.copyText(
                EigenrailWriter.text(Clipping.copy(workspace.network(), selection.stations(), selection.routes())));
    }

    void cut() {
        copy();
        workspace.attempt(Removal.of(
                        workspace.selection().stations(), workspace.selection().routes())
                .named("Cut"));
    }

    /** Deleting a line leaves its routes. */
    void delete() {
        Selection selection = workspace.selection();
        String line = selection.line();
        workspace.attempt(
                line != null ? LineEdits.remove(Set.of(line)) : Removal.of(selection.stations(), selection.routes()));
    }

    void paste() {
        String text = Clipboards.text().orElse("");
        if (!EigenrailReader.recognises(text)) {
            workspace.remark("There is no network on the clipboard. Select stations or routes, and copy them first.");
            return;
        }
        try {
            paste(Arrangement.complete(EigenrailReader.read(text, note -> {})));
        } catch (Refusal refusal) {
            workspace.remark("The clipboard cannot be pasted: " + refusal.getMessage());
        }
    }

    private void paste(Network piece) {
        Network before = workspace.network();
        Set<Position> taken = positions(before).collect(Collectors.toSet());
        double shift = DoubleStream.iterate(0, own -> own + SHIFT)
                .filter(own -> positions(piece).noneMatch(position -> taken.contains(position.plus(own, own))))
                .findFirst()
                .orElseThrow();
        workspace.apply(Clipping.paste(piece, shift, shift));
        Network after = workspace.network();
        workspace.reveal(Selection.of(Places.union(List.of(
                Places.ofStations(after.stations().stream()
                        .skip(before.stations().size())
                        .map(Station::id)
                        .toList()),
                Places.ofRoutes(after.routes().stream()
                        .skip(before.routes().size())
                        .map(Route::id)
                        .toList())))));
    }

    private static Stream<Position> positions(Network network) {
        return network.stations().stream().map(Station::position).filter(Objects::nonNull);
    }
}
