package org.eigenrail.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.eigenrail.io.json.EigenrailWriter;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    static List<Samples.Sample> samples() {
        return Samples.ALL;
    }

    @Test
    void everyFileOfTheFolderIsInTheMenu() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-networks"))) {
            assertThat(files.map(NetworkFiles::stem))
                    .containsExactlyInAnyOrderElementsOf(
                            Samples.ALL.stream().map(Samples.Sample::file).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void isLaidOutDescribedSoundAndSavedAsTheProgramSaves(Samples.Sample sample) throws IOException {
        Network network = sample.load();
        assertThat(network.description()).contains("Try: ");
        assertThat(network.stations()).allMatch(station -> station.position() != null);
        assertThat(Analysis.of(network).problems()).isEmpty();
        assertThat(EigenrailWriter.text(network))
                .isEqualTo(Files.readString(Path.of("sample-networks", sample.file() + ".eigenrail")));
    }

    /** With one train per route, a metro's period is its longest link; the town's is 7 + 5 + 5 + 7 and dwells of 2 + 1. */
    @ParameterizedTest
    @CsvSource({
        "amsterdam-metro, 17, Isolatorweg",
        "milan-metro, 23, Gessate",
        "small-town, 27, Orchard Hill",
        "traffic-lights, 1:10, A: main road green"
    })
    void hasThePeriodWorkedOutByHand(String sample, String minutes, String station) {
        ShortestPeriod.Found found =
                Analysis.of(Networks.sample(sample)).found().orElseThrow();
        assertThat(found.eigenvalue()).isEqualTo(Networks.minutes(minutes));
        assertThat(found.criticalRoutes()).extracting(Route::from).contains(station);
    }
}
