package org.eigenrail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DelayCommandsTest {
    private static final String TOWN = Run.sample("small-town");

    @TempDir
    Path folder;

    @Test
    void aRouteIsFoundAsItIsPrinted() throws IOException {
        JsonNode byId = Run.of("delay", TOWN, "--route", "School>Market Square", "--by", 5, "--json")
                .json();
        for (String name : List.of("School > Market Square", "school > market square (Bus 1)")) {
            assertThat(Run.of("delay", TOWN, "--route", name, "--by", 5, "--json")
                            .json())
                    .isEqualTo(byId);
        }
        Run wrong = Run.of("delay", TOWN, "--route", "Schol > Market Square", "--by", 5);
        assertThat(wrong.exit()).isEqualTo(2);
        assertThat(wrong.err()).contains("Did you mean \"School > Market Square\"?");
    }

    private Path loop(String fields) throws IOException {
        return Files.writeString(
                folder.resolve("loop.eigenrail"),
                "{\"format\": \"eigenrail\", \"version\": 1, \"stations\": [{\"id\": \"A\"}], \"routes\": [{\"id\": \"a\", \"from\": \"A\", \"to\": \"A\", \"time\": 10, "
                        + fields + "}]}");
    }

    @Test
    void simulateStatesThePeriodAndWarnsIfItIsExceeded() throws IOException {
        // A run takes 10 or 14 minutes, so 12 on average.
        Path file = loop("\"variation\": [{\"time\": 10, \"probability\": 0.5}, {\"time\": 14, \"probability\": 0.5}]");
        Run run = Run.of("simulate", file, "--period", 11);
        assertThat(run.out()).contains("Period: 11 min", "Expected cycle time: 12 min");
        assertThat(run.err()).contains("more than the period of 11 min");
        assertThat(Run.of("simulate", file, "--period", 13).err()).isEmpty();
    }

    @Test
    void aDeadlockHasAMapButNoSheets() throws IOException {
        Path file = loop("\"vehicles\": 0");
        Run run = Run.of("timetable", file, "-o", folder.resolve("map.png"));
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("no vehicle");
        assertThat(folder.resolve("map.png")).isNotEmptyFile();
        assertThat(Run.of("timetable", file, "-o", folder.resolve("lines.pdf")).exit())
                .isEqualTo(1);
    }

    @Test
    void anEndPastMidnightIsSpelledOut() {
        assertThat(Run.of("timetable", TOWN, "--start", "22:00", "--end", "02:00")
                        .err())
                .contains("as 26:00");
    }
}
