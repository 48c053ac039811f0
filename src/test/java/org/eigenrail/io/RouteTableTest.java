package org.eigenrail.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eigenrail.Networks;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTableTest {
    private static final String RING =
            "from,to,time,vehicles\nZürich,Olten,7.5,1\nOlten,Basel,9,2\nBasel,Zürich,10.5,1\n";

    @TempDir
    Path folder;

    private Loaded read(String text, Charset charset, ReadOptions options) throws IOException, FileProblem {
        return NetworkFiles.read(Files.writeString(folder.resolve("ring.csv"), text, charset), options);
    }

    private Loaded read(String text) throws IOException, FileProblem {
        return read(text, StandardCharsets.UTF_8, ReadOptions.NONE);
    }

    private static void assertRing(Loaded loaded) {
        assertThat(loaded.network().routes())
                .isEqualTo(Networks.of("Zürich>Olten 7.5 1", "Olten>Basel 9 2", "Basel>Zürich 10.5 1")
                        .routes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RING,
                "from,to,time,vehicles\n,,[s],\nZürich,Olten,450,1\nOlten,Basel,540,2\nBasel,Zürich,630,1",
                "\ufeffPlan;;;\r\n\r\nOrigin;Destination;Travel time (min);Trains\r\nZürich;Olten;7,5;1\r\n;;;\r\nOlten ;Basel;9;2\r\nBasel;Zürich;10,5;1",
                "Vehicles\tRunning time\tFROM\tTO\n1\t0:07:30\tZürich\tOlten\n2\t0:09:00\tOlten\tBasel\n\t0:10:30\tBasel\tZu\u0308rich\n",
                "sep=|\nfromStation|toStation|distance (km)|time_s|fleet\nZürich|Olten|60|450|1\nOlten|Basel|40|540|2.0\nBasel|Zürich|90|630|1\nTotal||190|1620|4"
            })
    void readsTablesAsPeopleSaveThem(String text) throws Exception {
        assertRing(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsOtherEncodings(String charset) throws Exception {
        assertRing(read(RING, Charset.forName(charset), ReadOptions.NONE));
    }

    @Test
    void theUnitOptionBeatsTheHeading() throws Exception {
        Network network = read(
                        "from,to,time (min)\nA,A,7:30", StandardCharsets.UTF_8, ReadOptions.NONE.withUnit(Unit.HOURS))
                .network();
        assertThat(network.routes().get(0).time()).isEqualTo(450 * Networks.MINUTE);
    }

    @Test
    void rowsWithNoWayBackAreTwoWayAndLinesRunThereAndBack() throws Exception {
        Loaded loaded = read("from,to,minutes,line\nA,B,3,Red\nB,C,4,Red\nA,B,5,");
        assertThat(loaded.network().routes())
                .extracting(Route::id)
                .containsExactly("A>B", "B>A", "B>C", "C>B", "A>B#2", "B>A#2");
        assertThat(loaded.network().lines().get(0).routes()).containsExactly("A>B", "B>C", "C>B", "B>A");
        assertThat(loaded.notes())
                .extracting(Note::kind)
                .containsExactly(Note.Kind.READ_TWO_WAY, Note.Kind.ASSUMED_VEHICLES);
    }

    @Test
    void oneWayRowsThatStrandAStationSaySo() throws Exception {
        assertThat(read("from,to,minutes,trains\nA,B,3,1\nB,A,3,1\nB,C,4,1").notes())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("no round trip to C"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,9,      | ,soon,    | row 3, column "time": "soon"
            ,9,      | ,9,5,     | row 3: The row has 5 cells
            ,9,      | ,"1,200", | could be a decimal
            Olten,B  | ,B        | row 3, column "from": The origin is missing
            time     | remark    | No heading names the travel time
            """)
    void aMistakeIsNamedWithItsRow(String good, String bad, String message) {
        assertThatThrownBy(() -> read(RING.replace(good, bad)))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"'station,lat,lon', 52.25, 4.75", "'name;x;y', 52.25, 4.75", "'name,x,y', 4.75, 52.25"})
    void positionsOnTheEarth(String heading, String first, String second) throws Exception {
        String separator = heading.contains(";") ? ";" : ",";
        Path stations = Files.writeString(
                folder.resolve("stations.csv"), heading + "\n" + String.join(separator, "olten", first, second));
        assertThat(NetworkFiles.holdsPositions(stations)).isTrue();
        Loaded loaded = read(RING, StandardCharsets.UTF_8, ReadOptions.NONE.withStations(stations));
        assertThat(loaded.network().station("Olten").location()).isEqualTo(new Location(52.25, 4.75));
        assertThat(loaded.notes()).anyMatch(note -> note.text().contains("no position for Zürich and Basel"));
    }

    @Test
    void aWrittenTableHoldsNoFormulaAndReadsBackTheSame() throws Exception {
        Network network =
                read("from,to,time,line\n=1+1,\"A & B \"\"Nord\"\", 東京\",7/3,@x\n\"A & B \"\"Nord\"\", 東京\",=1+1,4,@x")
                        .network();
        Path file = folder.resolve("ring.tsv");
        assertThat(NetworkFiles.write(file, network)).isEmpty();
        assertThat(Files.readString(file)).contains("'=1+1\t", "'@x").doesNotContain("\t=", "\n=");
        assertThat(NetworkFiles.read(file, ReadOptions.NONE).network()).isEqualTo(network);
        assertThat(NetworkFiles.write(file, Networks.sample("small-town")))
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("who waits for whom"));
    }
}
