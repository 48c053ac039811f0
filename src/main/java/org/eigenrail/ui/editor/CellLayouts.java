package org.eigenrail.ui.editor;

import static java.util.Objects.requireNonNull;

import com.mxgraph.layout.hierarchical.mxHierarchicalLayout;
import com.mxgraph.layout.mxCircleLayout;
import com.mxgraph.util.mxConstants;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javax.swing.SwingConstants;
import org.eigenrail.network.Bends;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.StationEdits;
import org.eigenrail.report.map.layout.Layout;

/** JGraphX's layouts and alignment. Each works on a graph of its own, so it can run on any thread. */
final class CellLayouts {
    /** A hierarchy takes very long on more. */
    static final int MOST_STATIONS = 300;

    private CellLayouts() {}

    private static MapCells cellsOf(Network network) {
        MapCells cells = new MapCells();
        cells.mirror(network);
        return cells;
    }

    /** The stations round a circle, in file order. */
    static Layout circle(Network network) {
        MapCells cells = cellsOf(network);
        double radius = Math.max(0.7, network.stations().size() / (2 * Math.PI)) * Position.USUAL_LINK;
        new mxCircleLayout(cells, radius).execute(cells.getDefaultParent());
        return withStraightLinks(cells.positions());
    }

    /** The stations in layers from left to right, along the first route of each link. */
    static Layout hierarchy(Network network) {
        MapCells cells = cellsOf(network);
        mxHierarchicalLayout layout = new mxHierarchicalLayout(cells, SwingConstants.WEST);
        layout.setInterRankCellSpacing(Position.USUAL_LINK - 1);
        layout.setIntraCellSpacing(0.75 * Position.USUAL_LINK - 1);
        layout.setInterHierarchySpacing(Position.USUAL_LINK);
        layout.execute(cells.getDefaultParent());
        // A link that skips a layer is led round the stations in it.
        List<Bends> detours = network.routes().stream()
                .flatMap(route -> cells.courseOf(route).stream())
                .distinct()
                .map(course -> new Bends(
                        course.from(),
                        course.to(),
                        course.bends().stream().map(cells::snap).distinct().toList()))
                .toList();
        Map<String, Position> positions = cells.positions();
        positions.replaceAll((id, position) -> cells.snap(position));
        return new Layout(positions, detours);
    }

    private static Layout withStraightLinks(Map<String, Position> positions) {
        positions.replaceAll((id, position) -> new Position(Math.rint(position.x()), Math.rint(position.y())));
        return new Layout(positions, List.of());
    }

    /** Puts some stations in a row or a column, through the one that was selected first. */
    static Edit align(Collection<String> stations, boolean inARow) {
        String name = inARow ? "Align in a Row" : "Align in a Column";
        return new Edit(name, network -> {
            MapCells cells = cellsOf(network);
            cells.alignCells(inARow ? mxConstants.ALIGN_MIDDLE : mxConstants.ALIGN_CENTER, cells.cellsOf(stations));
            Map<String, Position> positions = cells.positions();
            positions.keySet().retainAll(stations);
            if (Set.copyOf(positions.values()).size() < positions.size()) {
                throw new Refusal("Two of these stations would then lie on the same spot. Move one of them first.");
            }
            return StationEdits.place(name, positions).apply(network);
        });
    }

    /** Spaces some stations evenly between the outer two, across or down. JGraphX has no command for this. */
    static Edit distribute(Collection<String> stations, boolean across) {
        String name = across ? "Distribute Across" : "Distribute Down";
        return new Edit(name, network -> {
            Function<String, Position> at =
                    id -> requireNonNull(network.station(id).position());
            ToDoubleFunction<String> along =
                    id -> across ? at.apply(id).x() : at.apply(id).y();
            List<String> ordered =
                    stations.stream().sorted(Comparator.comparingDouble(along)).toList();
            double first = along.applyAsDouble(ordered.get(0));
            double step = (along.applyAsDouble(ordered.get(ordered.size() - 1)) - first) / (ordered.size() - 1);
            Map<String, Position> positions = new HashMap<>();
            for (int rank = 0; rank < ordered.size(); rank++) {
                Position old = at.apply(ordered.get(rank));
                double place = Math.rint(first + rank * step);
                positions.put(ordered.get(rank), across ? new Position(place, old.y()) : new Position(old.x(), place));
            }
            return StationEdits.place(name, positions).apply(network);
        });
    }
}
