package org.eigenrail.report.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.junit.jupiter.api.Test;

class SheetsTest {
    private static final Network TOWN = Networks.sample("small-town");

    private static Sheet first(Network network, SheetKind kind, boolean fold, String... stations) {
        return Booklet.of(Analysis.of(network), new Order(kind, List.of(stations), List.of(), null, fold, null))
                .sheets()
                .get(0);
    }

    @Test
    void theLastTimeOfARunThatEndsShortIsMarkedAsAnArrival() {
        // The 06:06 from Orchard Hill takes 7 minutes to School, and would leave there after the end of service.
        Sheet sheet = first(
                Edit.ofService("", service -> service.withHours(Clock.parse("06:00"), Clock.parse("06:10")))
                        .apply(TOWN),
                SheetKind.LINES,
                true);
        assertThat(((Sheet.Grid) sheet.blocks().get(0)).rows().get(1))
                .map(Sheet.Cell::text)
                .containsExactly("School", "dep", "a06:13");
        assertThat(sheet.subtitle()).contains("is an arrival");
    }

    @Test
    void everyColumnOfAPosterGivesTheJourneyTime() {
        // Market Square 06:20, School 06:26, and 7 minutes more to Orchard Hill.
        Sheet.Poster poster = (Sheet.Poster)
                first(TOWN, SheetKind.POSTER, true, "Market Square").blocks().get(0);
        assertThat(poster.columns())
                .map(Sheet.Poster.Service::via)
                .containsExactly("7 min", "13 min, via School", "11 min", "9 min");
        // School 06:14, Market Square 06:21 in the next round, and 7 minutes more.
        poster = (Sheet.Poster)
                first(TOWN, SheetKind.POSTER, true, "School").blocks().get(0);
        assertThat(poster.columns().get(0).via()).isEqualTo("14 min, via Market Square");
    }

    @Test
    void aPosterFoldsAVeryShortPeriodUnlessToldNotTo() {
        Network network = Networks.withPeriod(Networks.of("A>A 1 1"), "1");
        Sheet.Poster folded =
                (Sheet.Poster) first(network, SheetKind.POSTER, true).blocks().get(0);
        assertThat(folded.minutes(folded.columns().get(0), 7)).containsExactly("00", "01", "…", "59");
        Sheet.Poster whole =
                (Sheet.Poster) first(network, SheetKind.POSTER, false).blocks().get(0);
        assertThat(whole.minutes(whole.columns().get(0), 7)).hasSize(60);
    }

    @Test
    void theReportNamesThePeriodOfItsSpareTimes() {
        assertThat(first(TOWN, SheetKind.REPORT, true).blocks())
                .anyMatch(block ->
                        block instanceof Sheet.Grid grid && grid.headings().contains("Spare at 27 min"));
    }
}
