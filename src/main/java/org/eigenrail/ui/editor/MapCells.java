package org.eigenrail.ui.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.mxgraph.model.mxCell;
import com.mxgraph.model.mxGeometry;
import com.mxgraph.model.mxICell;
import com.mxgraph.model.mxIGraphModel;
import com.mxgraph.util.mxPoint;
import com.mxgraph.util.mxRectangle;
import com.mxgraph.util.mxUndoableEdit;
import com.mxgraph.view.mxGraph;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eigenrail.network.Bends;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.report.map.Camera;
import org.jspecify.annotations.Nullable;

/**
 * The JGraphX graph behind the canvas. It has a vertex for each station and an edge for each link, with the link's bends, and holds
 * the view's scale and shift. It is rebuilt from the network. What JGraphX does to it is read back as an edit, and never saved or undone.
 */
final class MapCells extends mxGraph {
    private static final int GRID = 20;

    /** The width and height of a station's cell, whose middle is the station's position. */
    private static final double SIDE = 1;

    /** A link's stations, by id, and the points that it runs through from the first to the second. */
    record Course(String from, String to, List<Position> points) {
        List<Position> bends() {
            return points.subList(1, points.size() - 1);
        }
    }

    private @Nullable Network mirrored;
    private final Map<String, mxCell> vertices = new LinkedHashMap<>();
    private final Map<Set<String>, mxCell> edges = new HashMap<>();

    MapCells() {
        setGridSize(GRID);
        setLabelsVisible(false);
        setResetViewOnRootChange(false);
        // Revalidating every cell on each step of a pan would cost more than painting does.
        getView().setEventsEnabled(false);
    }

    /** The canvas repaints for itself, and asks for the cells' places on screen only when it needs them. */
    @Override
    public @Nullable mxRectangle graphModelChanged(
            mxIGraphModel sender, List<mxUndoableEdit.mxUndoableChange> changes) {
        getView().clear(null, true, true);
        return null;
    }

    Camera camera() {
        double scale = getView().getScale();
        mxPoint shift = getView().getTranslate();
        return new Camera(scale, shift.getX() * scale, shift.getY() * scale);
    }

    void look(Camera camera) {
        getView().scaleAndTranslate(camera.scale(), camera.shiftX() / camera.scale(), camera.shiftY() / camera.scale());
    }

    Position snap(Position position) {
        return new Position(snap(position.x()), snap(position.y()));
    }

    /** Brings the cells up to date. */
    void mirror(Network network) {
        if (network.equals(mirrored)) {
            return;
        }
        mirrored = network;
        vertices.clear();
        edges.clear();
        mxCell layer = new mxCell();
        for (Station station : network.stations()) {
            Position at = requireNonNullElse(station.position(), new Position(0, 0));
            mxCell cell =
                    new mxCell(station.id(), new mxGeometry(at.x() - SIDE / 2, at.y() - SIDE / 2, SIDE, SIDE), null);
            cell.setVertex(true);
            vertices.put(station.id(), cell);
            layer.insert(cell);
        }
        network.routes().stream()
                .filter(route -> !route.isLoop())
                .forEach(route -> edges.computeIfAbsent(
                        Set.of(route.from(), route.to()), ends -> (mxCell) layer.insert(edge(route))));
        for (Bends bends : network.bends()) {
            Optional.ofNullable(edges.get(Set.copyOf(List.of(bends.from(), bends.to()))))
                    .ifPresent(edge -> edge.getGeometry()
                            .setPoints(
                                    bends.startingAt((String) edge.getSource().getValue()).stream()
                                            .map(point -> new mxPoint(point.x(), point.y()))
                                            .toList()));
        }
        mxCell root = new mxCell();
        root.insert(layer);
        getModel().setRoot(root);
    }

    private mxCell edge(Route route) {
        mxCell edge = new mxCell(null, new mxGeometry(), null);
        edge.setEdge(true);
        edge.getGeometry().setRelative(true);
        requireNonNull(vertices.get(route.from())).insertEdge(edge, true);
        requireNonNull(vertices.get(route.to())).insertEdge(edge, false);
        return edge;
    }

    private static Position middle(mxICell vertex) {
        return new Position(
                vertex.getGeometry().getCenterX(), vertex.getGeometry().getCenterY());
    }

    /** The course of the link that a route runs along; a loop has none. */
    Optional<Course> courseOf(Route route) {
        return Optional.ofNullable(route.isLoop() ? null : edges.get(Set.of(route.from(), route.to())))
                .map(MapCells::course);
    }

    private static Course course(mxCell edge) {
        Stream<Position> bends = Stream.ofNullable(edge.getGeometry().getPoints())
                .flatMap(List::stream)
                .map(point -> new Position(point.getX(), point.getY()));
        return new Course(
                (String) edge.getSource().getValue(),
                (String) edge.getTarget().getValue(),
                Stream.of(Stream.of(middle(edge.getSource())), bends, Stream.of(middle(edge.getTarget())))
                        .flatMap(points -> points)
                        .toList());
    }

    List<String> stationIds(Object[] cells) {
        return Arrays.stream(cells)
                .filter(getModel()::isVertex)
                .map(cell -> (String) getModel().getValue(cell))
                .toList();
    }

    Object[] cellsOf(Collection<String> stations) {
        return stations.stream().map(vertices::get).toArray();
    }

    /** Where the stations' cells are now, by id. */
    Map<String, Position> positions() {
        Map<String, Position> positions = new HashMap<>();
        vertices.forEach((id, cell) -> positions.put(id, middle(cell)));
        return positions;
    }
}
