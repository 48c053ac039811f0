package org.eigenrail.pesp;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Travellers who take the cheapest way through the events. Costs are whole numbers.
 *
 * @param origins for each origin, the events at which a journey may begin
 * @param destinations for each destination, the events at which a journey may end
 * @param costPerStep the cost of one unit of time
 * @param waitWeight how much the wait for the first event counts. Travellers are ready at any moment of the period
 */
@API(status = INTERNAL)
public record Travel(
        List<Leg> legs,
        List<List<Integer>> origins,
        List<List<Exit>> destinations,
        List<Flow> flows,
        int costPerStep,
        double waitWeight) {
    /** Nobody travels. */
    public static final Travel NONE = new Travel(List.of(), List.of(), List.of(), List.of(), 1, 0);

    /**
     * A way from one event to another. It takes the least time of {@code lower} or more that joins them, and costs a penalty on top.
     *
     * @param anyRun it leads to whichever event of the series of {@code to} can be reached first
     */
    @API(status = INTERNAL)
    public record Leg(int from, int to, int lower, int penalty, boolean anyRun) {}

    /** A journey may end at an event, for so much more cost. */
    @API(status = INTERNAL)
    public record Exit(int event, int cost) {}

    /** So many travel from an origin to a destination. Those who have no way are left out of the objective. */
    @API(status = INTERNAL)
    public record Flow(int origin, int destination, double travellers) {}

    boolean isEmpty() {
        return flows.isEmpty();
    }
}
