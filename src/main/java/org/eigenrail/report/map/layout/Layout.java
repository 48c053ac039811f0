package org.eigenrail.report.map.layout;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.eigenrail.network.Bends;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Position;
import org.eigenrail.network.edits.LinkEdits;

/** Positions for stations, by id, and the bends of their links. */
@API(status = INTERNAL)
public record Layout(Map<String, Position> positions, List<Bends> bends) {
    public Edit edit(String name) {
        return LinkEdits.layOut(name, positions, bends);
    }
}
