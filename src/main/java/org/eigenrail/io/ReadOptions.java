package org.eigenrail.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.eigenrail.io.gtfs.FeedOptions;
import org.eigenrail.io.table.ColumnChoice;
import org.eigenrail.network.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for reading a file. Whatever is null is taken from the file.
 *
 * @param unit the unit of a table's times
 * @param twoWay whether each row of a table runs both ways
 * @param stations a table of station positions
 */
public record ReadOptions(
        @Nullable Unit unit,
        @Nullable Boolean twoWay,
        @Nullable Path stations,
        @Nullable Charset encoding,
        @Nullable ColumnChoice columns,
        FeedOptions feed) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, FeedOptions.NONE);

    public ReadOptions withUnit(@Nullable Unit value) {
        return new ReadOptions(value, twoWay, stations, encoding, columns, feed);
    }

    public ReadOptions withTwoWay(@Nullable Boolean value) {
        return new ReadOptions(unit, value, stations, encoding, columns, feed);
    }

    public ReadOptions withStations(@Nullable Path value) {
        return new ReadOptions(unit, twoWay, value, encoding, columns, feed);
    }

    public ReadOptions withEncoding(@Nullable Charset value) {
        return new ReadOptions(unit, twoWay, stations, value, columns, feed);
    }

    public ReadOptions withColumns(@Nullable ColumnChoice value) {
        return new ReadOptions(unit, twoWay, stations, encoding, value, feed);
    }

    public ReadOptions withFeed(FeedOptions value) {
        return new ReadOptions(unit, twoWay, stations, encoding, columns, value);
    }
}
