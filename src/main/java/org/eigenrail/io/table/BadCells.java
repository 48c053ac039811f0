package org.eigenrail.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** Collects the bad cells of a table, so that all can be mended before it is opened again. */
@API(status = INTERNAL)
public final class BadCells {
    private static final int MOST_NAMED = 10;

    private final List<String> named = new ArrayList<>();
    private long count;

    public void add(String place, Refusal why) {
        if (count++ < MOST_NAMED) {
            named.add(place + ": " + why.getMessage());
        }
    }

    long count() {
        return count;
    }

    /** Throws a {@link Refusal} with a line for each, if there are any. */
    public void refuse() {
        if (count > 0) {
            throw new Refusal(String.join("\n", named)
                    + (count > MOST_NAMED ? "\nIn all there are " + Words.count(count, "bad cell") + "." : ""));
        }
    }
}
