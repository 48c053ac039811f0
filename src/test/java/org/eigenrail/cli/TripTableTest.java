package org.eigenrail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TripTableTest {
    @TempDir
    Path folder;

    private Run trips(String text, Object... more) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of("trips", Files.writeString(folder.resolve("line 7.csv"), text), "--json"),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Aston,06:00,06:30,07:00,23:50\nBexley,06:10,06:40,-,00:00\nCorby,06:25,06:55,07:20,00:15",
                "Aston,06:00,06:30,07:00,23:50,checked\nBexley,06:10,06:40,-,00:00,checked\n\nCorby,06:25,06:55,07:20,00:15,new",
                "Route 7\n\nAston;6.00;6.30;7.00;23.50\nBexley;6.10;6.40;|;0.00\nCorby;6.25;6.55;7.20;0.15",
                "Aston\tdep\t0600\t0630\t0700\t2350\nBexley\t\t0610\t0640\t\t0000\nCorby\tarr\t0625\t0655\t0720\t0015",
                "Aston,6:00 am,6:30 am,7:00 am,11:50 pm\nBexley,6:10 am,6:40 am,…,12:00 am\nCorby,6:25 am,6:55 am,7:20 am,12:15 am"
            })
    void eachColumnIsATrip(String text) throws IOException {
        assertThat(trips(text).trips())
                .containsExactly(
                        "Aston 06:00, Bexley 06:10, Corby 06:25",
                        "Aston 06:30, Bexley 06:40, Corby 06:55",
                        "Aston 07:00, Corby 07:20",
                        "Aston 23:50, Bexley 24:00, Corby 24:15");
    }

    @Test
    void titlesGiveTheDaysAndARepeatIsUnrolled() throws IOException {
        String text =
                "Monday to Friday\nA,06:00,then every,07:00\nB,06:10,20 min,07:10\n\nSaturday\nA,09:00,10:00\nB,09:10,10:10";
        assertThat(trips(text, "--date", "2030-01-02").trips())
                .containsExactly("A 06:00, B 06:10", "A 06:20, B 06:30", "A 06:40, B 06:50", "A 07:00, B 07:10");
        assertThat(trips(text, "--date", "2030-01-05").trips()).containsExactly("A 09:00, B 09:10", "A 10:00, B 10:10");
    }

    @Test
    void aBadCellIsNamed() throws IOException {
        Run run = trips("A,06:00,06:30,07:00,07:30\nB,06:10,06:4o,07:10,07:40\nC,06:20,06:50,07:20,07:50");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("row 2, column 3", "06:4o");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void ourOwnLineTimetablesOpenWithTheirTrips(String format) throws IOException {
        Path table = Files.writeString(
                folder.resolve("links.csv"),
                "from,to,time,line,every\nAston,Bexley,7,Red,20\nBexley,Corby,9,Red,20\nBexley,Dale,4,Blue,30");
        Path sheet = folder.resolve("lines." + format);
        assertThat(Run.of("timetable", table, "--sheet", "line", "-o", sheet).exit())
                .isZero();
        assertThat(Run.of("trips", sheet, "--json").trips())
                .hasSizeGreaterThan(100)
                .containsExactlyInAnyOrderElementsOf(
                        Run.of("trips", table, "--json").trips());
    }
}
