package org.eigenrail.io.benchmark;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Refusal;
import org.eigenrail.pesp.Activity;
import org.eigenrail.pesp.Instance;

/** Reads a PESPlib file: an activity to a line, perhaps after a line with the numbers of activities and events, and the period. */
final class PespLibFile {
    private static final List<String> COLUMNS = List.of("id", "from", "to", "lower", "upper", "weight");
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})[\\s;,]+(\\d{1,9})[\\s;,]+(\\d{1,9})[\\s;,]*");
    private static final int USUAL_PERIOD = 60;

    private PespLibFile() {}

    static Benchmark read(Path file, OptionalInt period) throws FileProblem {
        return ColumnFile.read(file, COLUMNS, rows -> read(ColumnFile.withoutHeading(rows), period));
    }

    private static Benchmark read(List<ColumnFile.Row> all, OptionalInt chosenPeriod) {
        Matcher counts =
                COUNTS.matcher(all.isEmpty() ? "" : String.join(" ", all.get(0).cells()));
        boolean counted = counts.matches();
        List<ColumnFile.Row> rows = ColumnFile.withoutHeading(all.subList(counted ? 1 : 0, all.size()));
        if (rows.isEmpty()) {
            throw new Refusal("The file has no activities. Give each a line: " + String.join("; ", COLUMNS) + ".");
        }
        int period = chosenPeriod.orElseGet(() -> counted ? period(all.get(0), counts.group(3)) : USUAL_PERIOD);
        List<Integer> ids = rows.stream()
                .flatMap(row -> Stream.of(row.whole(1), row.whole(2)))
                .distinct()
                .sorted()
                .toList();
        List<Activity> activities = rows.stream()
                .map(row -> activity(
                        row,
                        Collections.binarySearch(ids, row.whole(1)),
                        Collections.binarySearch(ids, row.whole(2)),
                        3,
                        period,
                        row.amount(5).doubleValue()))
                .toList();
        if (counted && Integer.parseInt(counts.group(1)) != rows.size()) {
            throw all.get(0)
                    .refusal("It announces " + counts.group(1) + " activities, but the file has " + rows.size()
                            + ". Fetch a whole copy, or correct the number.");
        }
        Instance instance = Instance.of(period, ids.size(), activities);
        return new Benchmark(instance, instance, ids);
    }

    private static int period(ColumnFile.Row row, String text) {
        try {
            return Counts.parse(text, 1, Instance.LONGEST_PERIOD);
        } catch (Refusal refusal) {
            throw row.refusal("The period " + refusal.getMessage());
        }
    }

    /** The activity of a row whose bounds stand in one column and the next. */
    static Activity activity(ColumnFile.Row row, int from, int to, int lowerColumn, int period, double weight) {
        int lower = row.whole(lowerColumn);
        int upper = row.whole(lowerColumn + 1);
        if (upper < lower) {
            throw row.refusal(
                    "The upper bound, " + upper + ", is below the lower one, " + lower + ". Swap or correct them.");
        }
        return new Activity(from, to, lower, Math.min(period - 1, upper - lower), period, weight);
    }
}
