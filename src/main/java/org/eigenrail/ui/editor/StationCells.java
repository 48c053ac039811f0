package org.eigenrail.ui.editor;

import com.mxgraph.model.mxCell;
import com.mxgraph.model.mxGeometry;
import com.mxgraph.util.mxPoint;
import com.mxgraph.view.mxGraph;
import java.util.Arrays;
import java.util.List;
import org.eigenrail.network.Position;
import org.eigenrail.network.Station;
import org.eigenrail.report.map.Camera;
import org.eigenrail.report.map.Links;

/**
 * The JGraphX graph behind the canvas. It has a cell for each station and holds the view's scale and shift; it is
 * rebuilt from the network, and is never edited, saved or undone.
 */
final class StationCells extends mxGraph {
    private static final int GRID = 20;

    private List<Station> mirrored = List.of();

    StationCells() {
        setGridSize(GRID);
        setLabelsVisible(false);
        setResetViewOnRootChange(false);
        // Revalidating every cell on each step of a pan would cost more than painting does.
        getView().setEventsEnabled(false);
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

    /** Brings the cells and their places on screen up to date. */
    void mirror(Links links) {
        List<Station> stations = links.network().stations();
        if (!stations.equals(mirrored)) {
            mirrored = stations;
            mxCell layer = new mxCell();
            for (int s = 0; s < stations.size(); s++) {
                mxCell cell = new mxCell(
                        stations.get(s).id(),
                        new mxGeometry(
                                links.position(s).x() - 0.5, links.position(s).y() - 0.5, 1, 1),
                        null);
                cell.setVertex(true);
                layer.insert(cell);
            }
            mxCell root = new mxCell();
            root.insert(layer);
            getModel().setRoot(root);
        }
        getView().revalidate();
    }

    List<String> stationIds(Object[] cells) {
        return Arrays.stream(cells)
                .map(cell -> (String) getModel().getValue(cell))
                .toList();
    }
}
