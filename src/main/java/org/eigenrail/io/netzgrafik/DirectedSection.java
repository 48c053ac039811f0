package org.eigenrail.io.netzgrafik;

import java.util.List;
import java.util.Optional;

/** A section, as it is run in one direction. */
record DirectedSection(NetzgrafikObject section, boolean forwards) {
    DirectedSection reversed() {
        return new DirectedSection(section, !forwards);
    }

    /** The beginning of the names of the fields about the end that it leaves. */
    String start() {
        return forwards ? "source" : "target";
    }

    String end() {
        return reversed().start();
    }

    String departure() {
        return start() + "Departure";
    }

    String arrival() {
        return end() + "Arrival";
    }

    /** Older files have one travel time for both directions. */
    String travelTime() {
        return forwards || !section.has("backwardTravelTime") ? "travelTime" : "backwardTravelTime";
    }

    long nodeLeft() {
        return section.whole(start() + "NodeId");
    }

    long nodeReached() {
        return reversed().nodeLeft();
    }

    /** The node and the port by which it leaves; empty in a file without ports. */
    Optional<List<Long>> portLeft() {
        return section.has(start() + "PortId")
                ? Optional.of(List.of(nodeLeft(), section.whole(start() + "PortId")))
                : Optional.empty();
    }
}
