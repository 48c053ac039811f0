package org.eigenrail.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.passengers.Demand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LinTim datasets and TimPassLib folders, opened as networks. */
class DatasetTest {
    @TempDir
    Path folder;

    private void write(String name, String... rows) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), String.join("\n", rows));
    }

    private void writeLinTim() throws IOException {
        write(
                "basis/Config.cnf",
                "period_length; 600",
                "time_units_per_minute; 10",
                "ean_default_minimal_waiting_time; 5",
                "ean_default_maximal_waiting_time; 20");
        write(
                "basis/Stop.giv",
                "# stop-id; short; long; x; y",
                "1; A; Aston; 0; 0",
                "2; B; Bexley; 100; 0",
                "3; C; Corby; 100; 100");
        write("basis/Edge.giv", "1; 2; 1; 1.5; 70; 80", "2; 2; 3; 2; 120; 120", "3; 1; 3; 9; 300; 300");
        write("basis/OD.giv", "1; 3; 40", "3; 3; 5", "2; 1; 0");
        write("line-planning/Line-Concept.lin", "7; 1; 1; 4", "7; 2; 2; 4", "8; 1; 3; 0");
    }

    @Test
    void aLinTimDatasetOpensWithItsLinesAndDemand() throws IOException, FileProblem {
        writeLinTim();
        Loaded loaded = NetworkFiles.read(folder, ReadOptions.NONE);
        Network network = loaded.network();
        assertThat(network.routes())
                .extracting(route -> route.from() + route.to() + " " + route.time() / 1000)
                .containsExactly("12 420", "23 720", "32 720", "21 420");
        assertThat(network.lines()).extracting(Line::frequency).containsExactly(Fraction.of(4));
        assertThat(network.dwell(0)).isEqualTo(30_000);
        // A round trip of 39 minutes, every 15.
        assertThat(network.routes().stream().mapToInt(Route::vehicles).sum()).isEqualTo(3);
        assertThat(network.passengers().demand()).containsExactly(new Demand("1", "3", Fraction.of(40)));
        assertThat(loaded.notes()).extracting(Note::text).contains("Left out: 1 edge on which no line runs.");
        assertThat(NetworkFiles.read(folder.resolve("basis/Stop.giv"), ReadOptions.NONE)
                        .network())
                .isEqualTo(network);
    }

    @Test
    void aLineOverAnUnknownEdgeIsNamed() throws IOException {
        writeLinTim();
        write("line-planning/Line-Concept.lin", "7; 1; 1; 4", "7; 2; 9; 4");
        assertThatThrownBy(() -> NetworkFiles.read(folder, ReadOptions.NONE))
                .hasMessageContainingAll("Line-Concept.lin", "line 2", "Edge.giv");
    }

    @Test
    void aTimPassLibFolderOpensWithItsTimetable() throws IOException, FileProblem {
        write("Config.csv", "ptn_name; shuttle", "period_length; 60", "ean_change_penalty; 5");
        write(
                "Events.csv",
                "1; \"departure\"; 1; 1; >; 1",
                "2; \"arrival\"; 2; 1; >; 1",
                "3; \"departure\"; 2; 2; >; 1",
                "4; \"arrival\"; 1; 2; >; 1");
        write(
                "Activities.csv",
                "1; \"drive\"; 1; 2; 10; 14",
                "2; \"drive\"; 3; 4; 10; 14",
                "3; \"headway\"; 1; 3; 3; 57");
        write("OD.csv", "1; 2; 12");
        write("Timetable.csv", "1; 55", "2; 7", "3; 20", "4; 30");
        Loaded loaded = NetworkFiles.read(folder, ReadOptions.NONE);
        Network network = loaded.network();
        assertThat(network.routes())
                .extracting(Route::time)
                .containsExactly(12 * Networks.MINUTE, 10 * Networks.MINUTE);
        assertThat(network.service().planned().values().stream().map(offset -> offset.mod(Networks.minutes("60"))))
                .containsExactlyInAnyOrder(Networks.minutes("55"), Networks.minutes("20"));
        assertThat(network.lines())
                .as("two directions with ids of their own are one line")
                .hasSize(1);
        assertThat(network.passengers().changePenalty()).isEqualTo(5 * Networks.MINUTE);
        assertThat(loaded.notes()).anyMatch(note -> note.text().contains("headway"));
    }
}
