package org.eigenrail.pesp;

import java.util.stream.IntStream;

/** The costs between nodes, laid out flat for speed. Each pair of neighbours has a link from either side. It never changes. */
final class CostGraph {
    final int period;

    /** A node's links are numbered from its entry up to the next node's. Its tight links come first. */
    final int[] firstLink;

    final int[] firstLooseLink;

    // By link.
    final int[] neighbour;
    final int[] opposite;
    final LinkCostCurve[] curve;
    final int[] swing;
    final float[] forbiddenShare;

    /** By node, about the most by which its costs can vary. */
    final long[] reach;

    /** The nodes that have a link. */
    final int[] linkedNodes;

    // Most curves are a straight line with a jump or two. Only the differences at which a curve leaves its line are
    // kept.
    private final int[] firstJump;
    private final int[] jumpAt;
    private final int[] jumpSize;

    CostGraph(PairCosts costs) {
        period = costs.period();
        int nodes = costs.nodes();
        firstLink = new int[nodes + 1];
        firstLooseLink = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            firstLink[node + 1] = firstLink[node] + costs.neighbours(node).size();
        }
        int links = firstLink[nodes];
        neighbour = new int[links];
        opposite = new int[links];
        curve = new LinkCostCurve[links];
        swing = new int[links];
        forbiddenShare = new float[links];
        reach = new long[nodes];
        placeLinks(costs);
        linkedNodes = IntStream.range(0, nodes)
                .filter(node -> firstLink[node + 1] > firstLink[node])
                .toArray();

        firstJump = new int[links + 1];
        IntStream.Builder places = IntStream.builder();
        IntStream.Builder sizes = IntStream.builder();
        for (int link = 0; link < links; link++) {
            int usual = curve[link].usualRise();
            firstJump[link + 1] = firstJump[link];
            for (int difference = 0; difference < period; difference++) {
                if (curve[link].rise(difference) != usual) {
                    places.add(difference);
                    sizes.add(curve[link].rise(difference) - usual);
                    firstJump[link + 1]++;
                }
            }
        }
        jumpAt = places.build().toArray();
        jumpSize = sizes.build().toArray();
    }

    private void placeLinks(PairCosts costs) {
        int[] nextLoose =
                IntStream.range(0, nodes()).map(node -> firstLink[node + 1] - 1).toArray();
        System.arraycopy(firstLink, 0, firstLooseLink, 0, nodes());
        for (int node = 0; node < nodes(); node++) {
            for (int other : costs.neighbours(node)) {
                if (other < node) {
                    LinkCostCurve linkCurve = new LinkCostCurve(costs.table(node, other));
                    boolean tight = costs.isTight(node, other);
                    int link = tight ? firstLooseLink[node]++ : nextLoose[node]--;
                    int back = tight ? firstLooseLink[other]++ : nextLoose[other]--;
                    place(node, link, other, back, linkCurve);
                    place(other, back, node, link, new LinkCostCurve(costs.table(other, node)));
                }
            }
        }
    }

    private void place(int node, int link, int other, int back, LinkCostCurve linkCurve) {
        neighbour[link] = other;
        opposite[link] = back;
        curve[link] = linkCurve;
        swing[link] = linkCurve.swing;
        forbiddenShare[link] = 1 - (float) linkCurve.allowed.length / period;
        reach[node] += linkCurve.swing + (long) (LinkCostCurve.PENALTY * Math.min(1, 4 * forbiddenShare[link]));
    }

    int nodes() {
        return reach.length;
    }

    /**
     * Adds a link's jumps to a table of rises, each so much later than its difference, and returns their sum. A curve ends
     * where it began, so the slope of all its straight parts is minus that sum over the period.
     */
    long addJumps(int link, int later, int[] rises) {
        long sum = 0;
        for (int jump = firstJump[link]; jump < firstJump[link + 1]; jump++) {
            int at = jumpAt[jump] + later - period;
            rises[at + (period & (at >> 31))] += jumpSize[jump];
            sum += jumpSize[jump];
        }
        return sum;
    }

    /** One time minus another, modulo the period. */
    int difference(int time, int other) {
        int difference = time - other;
        return difference + (period & (difference >> 31));
    }

    int cost(int node, int link, int[] times) {
        return curve[link].cost[difference(times[node], times[neighbour[link]])];
    }
}
