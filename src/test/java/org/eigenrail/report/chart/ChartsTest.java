package org.eigenrail.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.delay.Primary;
import org.eigenrail.analysis.delay.Propagation;
import org.eigenrail.analysis.delay.Punctuality;
import org.eigenrail.analysis.delay.Vulnerability;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.StationEdits;
import org.eigenrail.report.Palette;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChartsTest {
    @TempDir
    Path folder;

    static List<Chart> charts() {
        Network grid = StationEdits.rename("S0", "=A & <b>").apply(Networks.withPeriod(Networks.grid(9, 1, 1), "31"));
        Network network = RouteEdits.spread(
                        grid.routes().stream().map(Route::id).collect(Collectors.toSet()), Fraction.ONE, Fraction.ONE)
                .apply(grid);
        Timetable timetable = Analysis.of(network).realistic().orElseThrow();
        DelayStory story = new DelayStory(
                Propagation.of(timetable, Primary.atStation(network, 0, 0, Networks.minutes("400")), false, 100_000));
        Set<String> selected = Set.of("S0");
        return List.of(
                DelayCharts.overTime(story, selected),
                DelayCharts.heatMap(story, selected),
                RecoveryChart.of(timetable, 0, selected),
                ReachChart.of(Vulnerability.of(timetable, Networks.minutes("60"), done -> {}), selected),
                PunctualityChart.of(Punctuality.of(timetable, 0, 1, done -> {}), selected));
    }

    @Test
    void aStationKeepsItsColourWhateverItsRank() {
        assertThat(StationCurves.colors(new StationCurves.Choice(List.of(2, 5), 2, 0)))
                .containsExactly(2, 5);
        assertThat(StationCurves.colors(new StationCurves.Choice(List.of(9, 5, 3, 2), 4, 0)))
                .containsExactly(4, 5, 3, 2);
    }

    @ParameterizedTest
    @MethodSource("charts")
    void hasATitleTooltipsAShortLegendAndThreeFormats(Chart chart) throws Exception {
        JFreeChart drawn = chart.drawing().apply(new ChartStyle(Palette.DARK, 1));
        ChartRenderingInfo info = new ChartRenderingInfo();
        drawn.createBufferedImage(900, 500, info);
        assertThat(drawn.getXYPlot().getLegendItems().getItemCount()).isLessThanOrEqualTo(7);
        assertThat(IntStream.range(0, info.getEntityCollection().getEntityCount())
                        .mapToObj(i -> info.getEntityCollection().getEntity(i).getToolTipText()))
                .anyMatch(tip -> tip != null && tip.contains("S1"));

        for (String extension : List.of("png", "svg", "csv")) {
            chart.write(folder.resolve("chart." + extension));
        }
        assertThat(ImageIO.read(folder.resolve("chart.png").toFile()).getWidth())
                .isEqualTo(2400);
        DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
        assertThat(xml.newDocumentBuilder()
                        .parse(folder.resolve("chart.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(drawn.getTitle().getText());
        assertThat(Files.readString(folder.resolve("chart.csv"))).contains("'=A & <b>");
    }
}
