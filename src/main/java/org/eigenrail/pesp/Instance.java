package org.eigenrail.pesp;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A periodic event scheduling problem. Its objective is the travellers' total cost, or where nobody travels, the weighted slack.
 *
 * @param events how many there are; they are numbered from 0
 * @param series lists of events that follow each other evenly round the period, so that travellers can take any of them
 */
@API(status = INTERNAL)
public record Instance(
        int period, int events, List<Activity> activities, List<List<Integer>> series, Travel travel, Budget budget) {
    /** The longest period, in units of time. Within it, no sum of times or costs overflows. */
    public static final int LONGEST_PERIOD = 1_000_000;

    /** A problem of activities alone. */
    public static Instance of(int period, int events, List<Activity> activities) {
        return new Instance(period, events, activities, List.of(), Travel.NONE, Budget.NONE);
    }

    /** Whether some times keep every activity's bounds and every series' spacing. */
    public boolean allows(int[] times) {
        return activities.stream().allMatch(activity -> activity.holds(times))
                && spacings().allMatch(activity -> activity.holds(times));
    }

    public double weightedSlack(int[] times) {
        double sum = 0;
        for (Activity activity : activities) {
            sum += activity.weight() * activity.slack(times);
        }
        return sum;
    }

    /** The series, as activities with no span. */
    Stream<Activity> spacings() {
        return series.stream()
                .flatMap(members -> IntStream.range(1, members.size())
                        .mapToObj(run -> new Activity(
                                members.get(0), members.get(run), run * (period / members.size()), 0, period, 0)));
    }

    /** By event, the time after which its series repeats it. */
    int[] intervals() {
        int[] intervals = new int[events];
        Arrays.fill(intervals, period);
        series.forEach(members -> members.forEach(event -> intervals[event] = period / members.size()));
        return intervals;
    }
}
