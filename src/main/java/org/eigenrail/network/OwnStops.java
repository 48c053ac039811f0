package org.eigenrail.network;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The stops that one line has to itself, but where its vehicles wait for those coming the other way. Everyone waits by
 * default, and few planners expect that there.
 */
public final class OwnStops {
    private static final int UNSERVED = -2;
    private static final int NO_ONE_LINE = -1;

    private OwnStops() {}

    /** The ids of those of all lines. */
    public static Set<String> of(Network network) {
        return matching(network, line -> true);
    }

    public static Set<String> of(Network network, String line) {
        return matching(network, index -> network.lines().get(index).id().equals(line));
    }

    private static Set<String> matching(Network network, IntPredicate wanted) {
        int[] owner = new int[network.stations().size()];
        int[] arrivals = new int[owner.length];
        Arrays.fill(owner, UNSERVED);
        for (int route = 0; route < network.routes().size(); route++) {
            int line = network.lineIndexOf(route);
            for (int end : new int[] {network.origin(route), network.destination(route)}) {
                owner[end] = owner[end] == UNSERVED || owner[end] == line ? line : NO_ONE_LINE;
            }
            arrivals[network.destination(route)]++;
        }
        return IntStream.range(0, owner.length)
                .filter(station -> owner[station] >= 0 && arrivals[station] > 1 && wanted.test(owner[station]))
                .mapToObj(network.stations()::get)
                .filter(station -> station.waits() == Waits.ALL)
                .map(Station::id)
                .collect(Collectors.toSet());
    }

    /** Lets the vehicles of every line run on at its own stops. */
    public static Edit runOn() {
        return new Edit(
                "Run On Without Waiting",
                network -> StationEdits.waits(of(network), Waits.LISTED).apply(network));
    }
}
