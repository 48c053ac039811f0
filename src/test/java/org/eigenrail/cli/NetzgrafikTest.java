package org.eigenrail.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.NetworkFiles;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In three-runs.json, RE 1 runs Aston, Bexley, Corby every hour, and RE 2 Bexley to Düne every half hour. The Express runs one way in the
 * odd hours, and passes Bexley.
 */
class NetzgrafikTest {
    private static final Path FILE = Path.of("src/test/resources/org/eigenrail/cli/three-runs.json");

    @TempDir
    Path folder;

    private static Network read(Path file) throws FileProblem {
        return NetworkFiles.read(file, ReadOptions.NONE).network();
    }

    private static JsonNode tree(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Every trip of the day that leaves between 08:00 and 12:00, as its stops and times. */
    private static List<String> morning(Object file) throws IOException {
        return Run.of("trips", file, "--json").trips().stream()
                .filter(trip -> trip.matches("\\S+ (08|09|10|11):.*"))
                .sorted()
                .toList();
    }

    @Test
    void nodesAreStationsAndTrainRunsAreLines() throws FileProblem {
        Network network = read(FILE);
        assertThat(network.stations()).extracting(Station::id).containsExactly("AS", "BX", "CO", "DÜ");
        assertThat(network.station("BX").name()).isEqualTo("Bexley");
        assertThat(network.station("BX").changeover()).isEqualTo(3 * Networks.MINUTE);
        assertThat(network.lines()).extracting(Line::name).containsExactly("RE 1", "RE 2", "RE Express");
        assertThat(network.lines())
                .extracting(Line::frequency)
                .containsExactly(Fraction.ONE, Fraction.of(2), Fraction.of(1, 2));
        assertThat(network.lines()).extracting(Line::color).containsOnly("#008080");
        assertThat(network.connections()).hasSize(2);
    }

    @Test
    void theFilesTimesAreThoseOfTheDay() throws IOException {
        assertThat(morning(FILE))
                .contains(
                        "AS 08:02, BX 08:22/08:24, CO 08:50",
                        "CO 08:12, BX 08:38/08:40, AS 08:58",
                        "BX 08:28, DÜ 08:40",
                        "BX 08:58, DÜ 09:10")
                .filteredOn(trip -> trip.matches("AS \\d\\d:10.*"))
                .containsExactly("AS 09:10, CO 09:45", "AS 11:10, CO 11:45");
    }

    @Test
    void vehiclesFollowFromTheTimesAndTheTurningTime() throws FileProblem {
        // RE 1 is back after 116 minutes. Four minutes are too few to turn, so its round trip takes three hours.
        Network network = read(FILE);
        assertThat(network.lines().get(0).routes().stream()
                        .mapToInt(route -> network.route(route).vehicles())
                        .sum())
                .isEqualTo(3);
    }

    @Test
    void anUnchangedNetworkGoesOutAsItCameIn() throws IOException {
        assertThat(Run.of("convert", FILE, folder.resolve("saved.eigenrail")).err())
                .contains("labels");
        assertThat(Run.of("convert", folder.resolve("saved.eigenrail"), folder.resolve("out.json"))
                        .exit())
                .isZero();
        assertThat(tree(folder.resolve("out.json"))).isEqualTo(tree(FILE));
    }

    @Test
    void aBetterTimetableGoesBackWithItsMinutes() throws IOException {
        Run.of("optimise", FILE, "--time-limit", 1, "--json", "-o", folder.resolve("best.eigenrail"))
                .json();
        assertThat(Run.of("convert", folder.resolve("best.eigenrail"), folder.resolve("best.json"))
                        .exit())
                .isZero();
        assertThat(morning(folder.resolve("best.json")))
                .isEqualTo(morning(folder.resolve("best.eigenrail")))
                .isNotEqualTo(morning(FILE));
        assertThat(tree(folder.resolve("best.json")).get("labels"))
                .isEqualTo(tree(FILE).get("labels"));
    }

    @Test
    void aNetworkOfOurOwnGoesOutWithItsTimes() throws IOException, FileProblem {
        NetworkFiles.write(
                folder.resolve("new.json"),
                read(FILE).toBuilder().netzgrafik("").build());
        assertThat(morning(folder.resolve("new.json"))).isEqualTo(morning(FILE));
        assertThat(read(folder.resolve("new.json")).connections()).hasSize(2);
    }

    @Test
    void anExportThatTheFormatCannotHoldSaysWhy() throws IOException {
        Path table = Files.writeString(folder.resolve("odd.csv"), "from,to,time\nA,B,7\nB,A,7");
        Run run = Run.of("convert", table, folder.resolve("odd.json"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("every 7 min", "divide the hour");
        assertThat(folder.resolve("odd.json")).doesNotExist();
    }

    @Test
    void aSectionToAnUnknownNodeIsNamed() throws IOException {
        Path broken = Files.writeString(
                folder.resolve("broken.json"),
                Files.readString(FILE).replace("\"targetNodeId\": 4", "\"targetNodeId\": 44"));
        assertThatThrownBy(() -> read(broken)).hasMessageContainingAll("trainrunSections", "targetNodeId", "44");
    }
}
