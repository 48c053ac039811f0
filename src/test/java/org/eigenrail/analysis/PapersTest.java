package org.eigenrail.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Waits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of the papers, from the samples that reproduce them. */
class PapersTest {
    private static List<String> rounds(Network network, int count) {
        Timetable timetable = Analysis.of(network).timetable().orElseThrow();
        return IntStream.range(0, network.routes().size())
                .mapToObj(route -> IntStream.range(0, count)
                        .mapToObj(round -> Clock.format(timetable.departure(Timetable.View.ROUNDS, route, round)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "carnia, 5, ab bc cb ba",
        "subiono, 5, e2 e3 e4",
        "olsder-4-trains, 4, out back",
        "olsder-5-trains, 3, loop2",
        "olsder-6-trains, 8/3, out back"
    })
    void eigenvaluesAndCriticalRoutes(String sample, String eigenvalue, String critical) {
        Network network = Networks.sample(sample);
        ShortestPeriod.Found found = Analysis.of(network).found().orElseThrow();
        assertThat(network.unit().count(found.eigenvalue())).hasToString(eigenvalue);
        assertThat(found.criticalRoutes()).extracting(Route::id).containsExactly(critical.split(" "));
    }

    @Test
    void subionoTable1() {
        assertThat(rounds(Networks.sample("subiono"), 5))
                .containsExactly(
                        "06:06 06:11 06:16 06:21 06:26",
                        "06:01 06:06 06:11 06:16 06:21",
                        "06:00 06:05 06:10 06:15 06:20",
                        "06:05 06:10 06:15 06:20 06:25");
    }

    @Test
    void carniaTable2() {
        assertThat(rounds(Networks.sample("carnia"), 4))
                .containsExactly(
                        "02:00 08:00 14:00 20:00",
                        "00:00 06:00 12:00 18:00",
                        "03:00 09:00 15:00 21:00",
                        "03:00 09:00 15:00 21:00");
    }

    @Test
    void carniaWithEveryoneWaitingAtB() {
        Network network = StationEdits.waits(Set.of("B"), Waits.ALL).apply(Networks.sample("carnia"));
        assertThat(Unit.HOURS.count(Analysis.of(network).found().orElseThrow().eigenvalue()))
                .isEqualTo(Fraction.of(8 + 5, 2));
    }

    @Test
    void olsderEigenvectors() {
        assertThat(rounds(Networks.sample("olsder-4-trains"), 2))
                .containsExactly("06:01 06:05", "06:01 06:05", "06:00 06:04", "06:00 06:04");
        assertThat(rounds(Networks.withPeriod(Networks.sample("olsder-6-trains"), "8/3"), 1))
                .containsExactly("06:05", "06:02:20", "06:00", "06:02:40");
    }
}
