package org.eigenrail.ui.data;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.ui.kit.table.Attribute;
import org.eigenrail.ui.kit.table.RowTable;

/** One of the network's lists as a table. */
record Listing<T>(
        String title,
        RowTable<Row<T>> table,
        Function<Network, List<T>> items,
        Function<Network, List<Attribute<Row<T>>>> columns,
        Function<List<Row<T>>, Edit> removal) {

    /** An entry of the list, with its index there. */
    record Row<T>(int index, T item) {}

    ToIntFunction<Network> count() {
        return network -> items.apply(network).size();
    }

    void refill(Network network) {
        List<T> list = items.apply(network);
        table.fill(
                columns.apply(network),
                IntStream.range(0, list.size())
                        .mapToObj(i -> new Row<>(i, list.get(i)))
                        .toList());
    }

    Edit deletion() {
        return removal.apply(table.selected());
    }

    List<List<String>> text() {
        return table.text(table.shown());
    }
}
