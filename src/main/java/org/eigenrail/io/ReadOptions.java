package org.eigenrail.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.eigenrail.io.gtfs.FeedOptions;
import org.eigenrail.io.table.Column;
import org.eigenrail.io.table.ColumnChoice;
import org.eigenrail.network.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for reading a file. Whatever is null is taken from the file.
 *
 * @param unit the unit of a table's times
 * @param twoWay whether each row of a table runs both ways
 * @param stations a table of station positions
 * @param demand a table or matrix of passengers, in place of the file's own
 * @param columnNames the headings, or the numbers from 1, of some of a table's columns. They count in place of {@code columns}
 */
public record ReadOptions(
        @Nullable Unit unit,
        @Nullable Boolean twoWay,
        @Nullable Path stations,
        @Nullable Charset encoding,
        @Nullable ColumnChoice columns,
        FeedOptions feed,
        @Nullable Path demand,
        Map<Column, String> columnNames) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, FeedOptions.NONE);

    public ReadOptions(
            @Nullable Unit unit,
            @Nullable Boolean twoWay,
            @Nullable Path stations,
            @Nullable Charset encoding,
            @Nullable ColumnChoice columns,
            FeedOptions feed) {
        this(unit, twoWay, stations, encoding, columns, feed, null, Map.of());
    }

    public ReadOptions withUnit(@Nullable Unit value) {
        return new ReadOptions(value, twoWay, stations, encoding, columns, feed, demand, columnNames);
    }

    public ReadOptions withTwoWay(@Nullable Boolean value) {
        return new ReadOptions(unit, value, stations, encoding, columns, feed, demand, columnNames);
    }

    public ReadOptions withStations(@Nullable Path value) {
        return new ReadOptions(unit, twoWay, value, encoding, columns, feed, demand, columnNames);
    }

    public ReadOptions withEncoding(@Nullable Charset value) {
        return new ReadOptions(unit, twoWay, stations, value, columns, feed, demand, columnNames);
    }

    public ReadOptions withColumns(@Nullable ColumnChoice value) {
        return new ReadOptions(unit, twoWay, stations, encoding, value, feed, demand, columnNames);
    }

    public ReadOptions withFeed(FeedOptions value) {
        return new ReadOptions(unit, twoWay, stations, encoding, columns, value, demand, columnNames);
    }

    public ReadOptions withDemand(@Nullable Path value) {
        return new ReadOptions(unit, twoWay, stations, encoding, columns, feed, value, columnNames);
    }

    public ReadOptions withColumnNames(Map<Column, String> value) {
        return new ReadOptions(unit, twoWay, stations, encoding, columns, feed, demand, value);
    }
}
