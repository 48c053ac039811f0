package org.eigenrail.report.chart;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eigenrail.analysis.delay.Estimate;
import org.eigenrail.analysis.delay.Punctuality;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Words;
import org.eigenrail.report.Rows;
import org.eigenrail.report.map.MapScene;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Each station's punctuality with its 95 % interval, the least punctual first. */
public final class PunctualityChart {
    private static final int MOST_STATIONS = 70;

    /** So few stations go down the side, where all their names have room even in a low pane. */
    private static final int MOST_DOWN_THE_SIDE = 12;

    private PunctualityChart() {}

    public static Chart of(Punctuality punctuality, Set<String> selected) {
        return new Chart("Punctuality", style -> draw(style, punctuality, selected), () -> rows(punctuality));
    }

    private static JFreeChart draw(ChartStyle style, Punctuality punctuality, Set<String> selected) {
        Network network = punctuality.timetable().network();
        List<Punctuality.Score> scores =
                punctuality.worstFirst().stream().limit(MOST_STATIONS).toList();
        List<Station> stations = scores.stream()
                .map(score -> network.stations().get(score.station()))
                .toList();
        YIntervalSeries series = new YIntervalSeries("Punctual");
        for (int i = 0; i < scores.size(); i++) {
            Estimate percent = scores.get(i).punctual().times(100);
            series.add(i, percent.mean(), percent.low(), percent.high());
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        XYErrorRenderer renderer = new XYErrorRenderer() {
            @Override
            public Paint getItemPaint(int row, int item) {
                return style.series(selected.contains(stations.get(item).id()) ? 0 : 1);
            }
        };
        renderer.setDrawXError(false);
        renderer.setCapLength(7 * style.unit());
        renderer.setSeriesShape(0, MapScene.disc(new Point2D.Double(), 3 * style.unit()));
        renderer.setDefaultToolTipGenerator(
                (set, row, item) -> Words.oneLine(stations.get(item).name()) + ": "
                        + scores.get(item).punctual().times(100).describe(1, "%"));
        // The axis runs a little past 100, to keep the dots whole, but has no tick there.
        NumberAxis up = style.styled(new NumberAxis("Punctual (%)") {
            @Override
            public List<?> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                List<?> ticks = super.refreshTicks(g, state, area, edge);
                return ticks.stream()
                        .filter(tick -> ((ValueTick) tick).getValue() < 100.001)
                        .toList();
            }
        });
        up.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        double lowest = Math.max(
                0,
                Math.floor(scores.stream()
                                .mapToDouble(score -> 100 * score.punctual().low())
                                .min()
                                .orElse(0))
                        - 5);
        up.setRange(lowest, 100 + 0.05 * (100 - lowest));
        String title = "Departures within " + network.unit().words(punctuality.tolerance()) + ", with 95 % intervals"
                + (scores.size() < punctuality.stations().size() ? ": the worst " + scores.size() + " stations" : "");
        NumberAxis names =
                style.names(null, stations.stream().map(Station::name).toList());
        XYPlot plot = style.plot(data, names, up, renderer);
        if (stations.size() <= MOST_DOWN_THE_SIDE) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
            names.setInverted(true);
        }
        return style.chart(title, plot, false);
    }

    public static List<List<String>> rows(Punctuality punctuality) {
        Network network = punctuality.timetable().network();
        List<Punctuality.Score> scores = punctuality.worstFirst();
        return Rows.lazily(
                List.of(
                        "Station",
                        "Punctual (%)",
                        "Low",
                        "High",
                        "Mean delay (" + network.unit().symbol() + ")",
                        "Low",
                        "High"),
                scores.size(),
                i -> Stream.of(
                                Stream.of(network.stations()
                                        .get(scores.get(i).station())
                                        .name()),
                                cells(scores.get(i).punctual().times(100), 1),
                                cells(
                                        scores.get(i)
                                                .delay()
                                                .times(1.0 / network.unit().millis()),
                                        2))
                        .flatMap(part -> part)
                        .toList());
    }

    private static Stream<String> cells(Estimate estimate, int decimals) {
        return DoubleStream.of(estimate.mean(), estimate.low(), estimate.high())
                .mapToObj(value -> Estimate.decimal(value, decimals));
    }
}
