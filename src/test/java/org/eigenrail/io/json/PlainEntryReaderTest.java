package org.eigenrail.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.eigenrail.io.TextPool;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An entry must mean the same wherever the quick reading hands it over to the general one. */
class PlainEntryReaderTest {
    private static Network withRoute(String fields) {
        return EigenrailReader.read(
                ("{'format': 'eigenrail', 'version': 1, 'stations': [{'id': 1, 'x': 0, 'y': 0}, {'id': 'B'}],\n'routes': [{"
                                + fields + "}]}")
                        .replace('\'', '"'),
                note -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'id': 'r', 'from': 1, 'to': 'B', 'time': 7.5, 'vehicles': 1",
                "'id': 'r', 'from': '1', 'to': 'B', 'time': '7:30'",
                "'id': 'r', 'from': 1, 'to': 'B', 'time': '15/2', 'vehicles': null",
                "'id': 'r', 'from': 1, 'to': 'B', 'time': 7.5, 'vehicles': 1, 'capacity': null",
                "'id': 'r', 'to': 'B', 'from': 1, 'time': 7.5, 'vehicles': 1,",
                "'vehicles': 1, 'time': 7.5, 'to': 'B', 'from': 1, 'id': 'r'"
            })
    void theOrderAndSpellingOfFieldsMakeNoDifference(String fields) {
        assertThat(withRoute(fields).routes()).containsExactly(Route.of("r", "1", "B", 450_000, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'time': 'soon', 'vehicles': 1 | is not a time",
                "'time': [7], 'vehicles': 1 | Text or a number is needed",
                "'time': 7, 'vehicles': 1, 'time': 8 | given twice"
            })
    void aFaultIsPlacedOnItsOwnLine(String rest, String cause) {
        assertThatThrownBy(() -> withRoute("'id': 'r', 'from': 1, 'to': 'B',\n" + rest))
                .hasMessageStartingWith("line 3, ")
                .hasMessageContaining(cause);
    }

    @Test
    void thePoolKeepsOneCopyOfEachTextAsItGrows() {
        TextPool pool = new TextPool();
        // These two have the same hash.
        String first = pool.of("Aa".toCharArray(), 0, 2);
        assertThat(pool.of("BB".toCharArray(), 0, 2)).isEqualTo("BB");
        IntStream.range(1000, 3000)
                .forEach(n -> assertThat(pool.of(("x" + n).toCharArray(), 1, 4)).isEqualTo(Integer.toString(n)));
        assertThat(pool.of("-Aa-".toCharArray(), 1, 2)).isSameAs(first);
    }
}
