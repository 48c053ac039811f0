package org.eigenrail.report.map;

import java.util.ArrayList;
import java.util.List;
import org.eigenrail.network.Position;

/** The routes between two stations, or the loops of one. The map draws them side by side, in lanes. */
final class Link {
    /**
     * The routes that are drawn as one stroke: those of one line in both directions, or a single route on no line.
     *
     * @param line the first of the lines with their name and colour, or -1
     */
    record Lane(int line, List<Integer> routes) {}

    /** The station further left. */
    final int from;

    final int to;
    final List<Integer> routes = new ArrayList<>(2);

    /** From left to right, as one travels from {@link #from}. */
    final List<Lane> lanes = new ArrayList<>(2);

    List<Position> bends = List.of();

    Link(int from, int to) {
        this.from = from;
        this.to = to;
    }

    boolean isLoop() {
        return from == to;
    }

    /** The index of a line's lane, or -1. */
    int laneOf(int line) {
        for (int lane = 0; lane < lanes.size(); lane++) {
            if (lanes.get(lane).line() == line) {
                return lane;
            }
        }
        return -1;
    }

    boolean hasPlainRoutes() {
        return laneOf(-1) >= 0;
    }
}
