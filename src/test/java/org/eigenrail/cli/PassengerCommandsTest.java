package org.eigenrail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.FeederNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassengerCommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path feeder() throws IOException {
        return write("feeder.eigenrail", FeederNetwork.TEXT);
    }

    @Test
    void journeysTakeTheirPenaltyAndWeightFromTheOptions() throws IOException {
        JsonNode answer = Run.of("journeys", feeder(), "--change-penalty", "1", "--wait-weight", "0", "--json")
                .json();
        assertThat(answer.at("/perceived/Village/City").asText()).isEqualTo("36");
        assertThat(answer.get("mean").asText()).isEqualTo("92/3");
        assertThat(Run.of("journeys", feeder(), "--wait-weight", "-1").err()).startsWith("--wait-weight: ");
        assertThat(Run.of("journeys", feeder(), "--period", "30").exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,passengers\nvillage,City,1\nHub,City,3\nMoon,City,9\n",
                "Survey\nOrigin;Destination;Pax\nVillage;City;0,5\nHub;City;1,5\nTotal;;2\n",
                ",Village,Hub,City\nVillage,,0,1\nHub,-,,3\nCity,0,0,0\n",
                "To/From\tHub\tVillage\nCity\t3\t1\n"
            })
    void demandIsReadFromAListOrAMatrix(String table) throws IOException {
        assertThat(Run.of("journeys", feeder(), "--demand", write("demand.csv", table), "--json")
                        .json()
                        .get("mean")
                        .asText())
                .isEqualTo("40");
    }

    @Test
    void badDemandIsRefusedWithItsPlace() throws IOException {
        assertThat(Run.of("solve", feeder(), "--demand", write("demand.csv", "from,to,passengers\nHub,City,many\n"))
                        .err())
                .contains("demand.csv: row 2, column \"passengers\": \"many\" is not a number");
        assertThat(Run.of(
                                "solve",
                                feeder(),
                                "--demand",
                                write("demand.csv", "from,to,passengers\nHub,City,\"1,200\"\n"))
                        .err())
                .contains("could be a decimal");
        assertThat(Run.of(
                                "solve",
                                write(
                                        "bad.eigenrail",
                                        FeederNetwork.TEXT.replace(
                                                "\"to\": \"City\", \"passengers\": 30",
                                                "\"to\": \"Town\", \"passengers\": 30")))
                        .err())
                .contains("line 9: Demand from \"Hub\" to \"Town\": There is no station \"Town\"");
    }

    @Test
    void theOptimisedFileHasTheMeanThatWasPrinted() throws IOException {
        Path best = folder.resolve("best.eigenrail");
        JsonNode answer = Run.of("optimise", feeder(), "--time-limit", "60", "--lock", "Train", "-o", best, "--json")
                .json();
        assertThat(Stream.of("before", "mean", "lowerBound", "optimal", "vehicles")
                        .map(key -> answer.get(key).asText()))
                .containsExactly("145/3", "47", "47", "true", "2");
        assertThat(Run.of("journeys", best, "--json").json().get("mean").asText())
                .isEqualTo("47");
        assertThat(Run.of("optimise", feeder(), "--time-limit", "60", "--vehicles", "1")
                        .exit())
                .isEqualTo(1);
        assertThat(Run.of("optimise", feeder(), "-o", folder.resolve("none/best.eigenrail"))
                        .err())
                .contains("The folder does not exist");
    }

    /** The three bounds add up to 9 of a period of 10, so the cheapest activity takes the last unit. */
    @Test
    void aPespLibFileIsSolvedAndItsTimesAreWritten() throws IOException {
        Path times = folder.resolve("times.txt");
        Path instance = write("ring.txt", "3 3 10\n# a ring\n1; 7; 8; 12; 14; 5\n2; 8; 9; 3; 5; 2\n3; 9; 7; 4; 6; 4\n");
        JsonNode answer = Run.of("pesp", instance, "--time-limit", "60", "-o", times, "--json")
                .json();
        assertThat(answer.toString()).isEqualTo("{\"objective\":2,\"events\":3,\"activities\":3}");
        int[] minutes = Files.readAllLines(times).stream()
                .mapToInt(line -> Integer.parseInt(line.substring("7; ".length())))
                .toArray();
        assertThat(IntStream.of(1, 2).map(event -> Math.floorMod(minutes[event] - minutes[0], 10)))
                .containsExactly(2, 6);
        assertThat(Run.of("pesp", instance, "--time-limit", "60", "--period", "60")
                        .err())
                .contains("No timetable exists");
        assertThat(Run.of("pesp", write("bad.txt", "1; 1; 2; 3; 4; 1\n2; 2; 1; x; 4; 1\n"))
                        .err())
                .contains("bad.txt: line 2, lower: \"x\" will not do");
    }

    /** Ten customers ride 4 units, change in 2 with a penalty of 5, and ride 3. */
    @Test
    void aTimPassLibFolderIsSolvedWithItsCustomers() throws IOException {
        write("pass/Config.csv", "# config_key; value\nperiod_length; 20\nean_change_penalty; 5\n");
        write(
                "pass/Events.csv",
                "1; \"departure\"; 1; 1; >; 1\n2; \"arrival\"; 2; 1; >; 1\n3; \"departure\"; 2; 2; >; 1\n4; \"arrival\"; 3; 2; >; 1\n");
        write(
                "pass/Activities.csv",
                "1; \"drive\"; 1; 2; 4; 4\n2; \"change\"; 2; 3; 2; 21\n3; \"drive\"; 3; 4; 3; 5\n");
        assertThat(Run.of("pesp", folder.resolve("pass")).err()).contains("The folder has no OD.csv");
        write("pass/OD.csv", "1; 3; 10\n");
        assertThat(Run.of("pesp", folder.resolve("pass"), "--time-limit", "60", "--json")
                        .json()
                        .get("objective")
                        .asInt())
                .isEqualTo(140);
    }
}
