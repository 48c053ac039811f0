package org.eigenrail.pesp;

import java.util.Arrays;

/** The nodes that may move. A region grows by whole lines, each picked by how heavily it is linked to those before it. */
final class Region {
    private final int[] nodes;
    private final boolean[] mask;

    /** By node, the swings of its links to the region, summed. */
    private final double[] pull;

    private int size;

    /** An empty region. */
    Region(CostGraph land) {
        nodes = new int[land.nodes()];
        mask = new boolean[land.nodes()];
        pull = new double[land.nodes()];
    }

    static Region all(CostGraph land) {
        Region region = new Region(land);
        Arrays.stream(land.linkedNodes).forEach(region::add);
        return region;
    }

    /** Grows to about a share of the nodes. An empty region starts at a random one. */
    void growTo(double share, CostGraph land, BoltzmannSampler chance) {
        while (size < Math.min(1, share) * land.linkedNodes.length) {
            int followed = size;
            for (add(drawOutside(land, chance)); followed < size; followed++) {
                int member = nodes[followed];
                for (int link = land.firstLink[member]; link < land.firstLink[member + 1]; link++) {
                    int other = land.neighbour[link];
                    if (link < land.firstLooseLink[member] && !mask[other]) {
                        add(other);
                    }
                    pull[other] += land.swing[link];
                }
            }
        }
    }

    /** A node outside, by the square of its pull. One with no pull has a chance only if none has any. */
    private int drawOutside(CostGraph land, BoltzmannSampler chance) {
        double total = 0;
        for (int node : land.linkedNodes) {
            total += weight(node);
        }
        double left = chance.share() * total;
        int drawn = -1;
        for (int at = 0; at < land.linkedNodes.length && left >= 0; at++) {
            drawn = mask[land.linkedNodes[at]] ? drawn : land.linkedNodes[at];
            left -= weight(land.linkedNodes[at]);
        }
        return drawn;
    }

    private double weight(int node) {
        return mask[node] ? 0 : pull[node] * pull[node] + 1e-3;
    }

    private void add(int node) {
        nodes[size++] = node;
        mask[node] = true;
    }

    int size() {
        return size;
    }

    int node(int index) {
        return nodes[index];
    }

    /** By node, whether it is in the region. It must not be changed. */
    boolean[] mask() {
        return mask;
    }
}
