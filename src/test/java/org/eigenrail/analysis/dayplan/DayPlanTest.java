package org.eigenrail.analysis.dayplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Network;
import org.eigenrail.network.TrainEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.report.export.Exports;
import org.eigenrail.report.page.PaperSize;
import org.eigenrail.report.sheet.Order;
import org.eigenrail.report.sheet.SheetKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayPlanTest {
    private static final Network PAPER = Networks.sample("kusunoki");

    private static String row(Schedule schedule, int train) {
        return schedule.departures()
                .of(train)
                .boxed()
                .sorted(Comparator.comparing(schedule.departures()::station))
                .map(event -> Unit.MINUTES.number(schedule.time(event)))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theSampleGivesKusunokisFigures3And4() {
        DayPlan plan = new DayPlan(PAPER);
        assertThat(row(plan.undisturbed(), 0)).isEqualTo("1 6 15 19");
        assertThat(row(plan.undisturbed(), 1)).isEqualTo("6 6 13 22 26 31 33 42");
        Schedule delayed = plan.delayed(List.of(new TrainDelay("2", "3", 600_000)));
        assertThat(row(delayed, 0)).isEqualTo("1 6 15 23");
        assertThat(row(delayed, 1)).isEqualTo("6 6 23 32 36 41 43 52");
        assertThat(delayed.summary()).contains("the earlier train 1");
        assertThat(delayed.explain(plan.departures().at(0, PAPER.stationIndex("5"))))
                .contains("minimum", "train 2 leaves 3");
    }

    @Test
    void aMinimumAboveTheCapacityIsADeadlockThatNamesTrainsAndRules() {
        Network network = TrainEdits.minimum(0, 4).apply(PAPER);
        assertThat(new DayPlan(network).problem().orElseThrow().text())
                .contains("train 1 at", "(minimum section)", "(capacity)");
    }

    @Test
    void trainsMadeFromALineKeepItsDepartures() {
        Analysis town = Analysis.of(Networks.sample("small-town"));
        Timetable timetable = town.realistic().orElseThrow();
        Network network = TrainEdits.add(LineTrains.of(timetable, 0)).apply(town.network());
        Schedule schedule = new DayPlan(network).undisturbed();
        for (String id : network.lines().get(0).routes()) {
            int route = network.routeIndex(id);
            assertThat(IntStream.range(0, network.trains().size())
                            .filter(train ->
                                    network.trains().get(train).routes().contains(id))
                            .mapToObj(train -> Fraction.of(
                                    schedule.clock(schedule.departures().at(train, network.origin(route))))))
                    .containsExactlyElementsOf(
                            LongStream.range(0, timetable.departures(Timetable.View.SERVICE_DAY, route))
                                    .mapToObj(n -> timetable.departure(Timetable.View.SERVICE_DAY, route, n))
                                    .toList());
        }
    }

    @Test
    void theTableIsExported(@TempDir Path folder) throws FileProblem, IOException {
        Exports.sheets(
                folder.resolve("plan.csv"),
                Analysis.of(PAPER),
                new Order(SheetKind.TRAINS, List.of("8"), List.of(), null, false, null),
                PaperSize.parse("A4", true));
        assertThat(Files.readString(folder.resolve("plan.csv"))).contains("8,,00:42,00:51,");
    }
}
