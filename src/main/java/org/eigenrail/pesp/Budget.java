package org.eigenrail.pesp;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.function.ToLongFunction;
import org.apiguardian.api.API;

/**
 * Something that timetables use up, and of which there is only so much.
 *
 * @param used what some times use, or {@link #FORBIDDEN}. Several threads call it at once
 * @param perSlack by activity, about how much a unit of its slack uses. It guides the search
 * @param base no times use less than this plus what their slacks use; minus infinity if that is not known
 */
@API(status = INTERNAL)
public record Budget(ToLongFunction<int[]> used, long limit, Map<Integer, Double> perSlack, double base) {
    /** The use of times that break a rule which the activities cannot express. */
    public static final long FORBIDDEN = Long.MAX_VALUE;

    public static final Budget NONE = new Budget(times -> 0, 0, Map.of(), 0);
}
