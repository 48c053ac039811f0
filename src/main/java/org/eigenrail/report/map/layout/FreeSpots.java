package org.eigenrail.report.map.layout;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eigenrail.network.Position;

/** Hands out the points of a grid, each once. */
final class FreeSpots {
    private record Cell(long column, long row) {}

    private final double step;
    private final Set<Cell> taken = new HashSet<>();

    FreeSpots(double step, Stream<Position> occupied) {
        this.step = step;
        occupied.forEach(position -> taken.add(cell(position)));
    }

    private Cell cell(Position position) {
        return new Cell(Math.round(position.x() / step), Math.round(position.y() / step));
    }

    /** The free point on the nearest ring round a position, to its right if possible. */
    Position take(Position wanted) {
        Cell centre = cell(wanted);
        for (int ring = 0; ; ring++) {
            for (int down = 0; down <= 2 * ring; down++) {
                int row = (down % 2 == 0 ? -1 : 1) * ((down + 1) / 2);
                for (int across = ring; across >= -ring; across -= Math.abs(row) == ring ? 1 : 2 * ring) {
                    Cell cell = new Cell(centre.column() + across, centre.row() + row);
                    if (taken.add(cell)) {
                        return new Position(step * cell.column(), step * cell.row());
                    }
                }
            }
        }
    }
}
