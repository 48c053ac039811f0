package org.eigenrail.report.chart;

import java.awt.geom.Point2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.algebra.MethodRace;
import org.eigenrail.algebra.Step;
import org.eigenrail.analysis.delay.Estimate;
import org.eigenrail.network.Unit;
import org.eigenrail.report.Rows;
import org.eigenrail.report.map.MapScene;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The charts of the classroom. */
public final class MatrixCharts {
    private static final int MOST_CURVES = 60;

    private MatrixCharts() {}

    /** Each entry of x(k) against k. */
    public static Chart sequence(List<MaxPlusMatrix> x, Unit unit) {
        int size = x.get(0).rows();
        Map<String, XYSeries> curves = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(size, MOST_CURVES); i++) {
            XYSeries series = new XYSeries(i, false);
            for (int k = 0; k < x.size(); k++) {
                Fraction time = x.get(k).get(i, 0);
                series.add(k, time == null ? Double.NaN : time.toDouble());
            }
            curves.put(Step.indexed("x", i + 1L), series);
        }
        return new Chart(
                "Free running",
                style -> draw(
                        style,
                        "Departure times x(k)",
                        curves,
                        style.counts("Round k", true),
                        style.numbers("Time (" + unit.symbol() + ")")),
                () -> Rows.lazily(
                        Stream.concat(
                                        Stream.of("k"),
                                        IntStream.rangeClosed(1, size).mapToObj(i -> "x" + i))
                                .toList(),
                        x.size(),
                        k -> Stream.concat(
                                        Stream.of(Integer.toString(k)),
                                        IntStream.range(0, size)
                                                .mapToObj(i -> x.get(k).get(i, 0))
                                                .map(time -> time == null
                                                        ? ""
                                                        : time.decimal(6).toPlainString()))
                                .toList()));
    }

    /** Measured time against size, as in Figure 2 of Carnia et al., but for all five methods. */
    public static Chart race(List<MethodRace.Lap> laps) {
        Map<String, XYSeries> curves = new LinkedHashMap<>();
        laps.forEach(lap ->
                curves.computeIfAbsent(lap.method().title(), XYSeries::new).add(lap.size(), lap.millis()));
        return new Chart(
                "Methods compared",
                style -> {
                    LogAxis up = style.styled(new LogAxis("Time (ms)"));
                    up.setNumberFormatOverride(
                            new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
                    up.setTickUnit(new NumberTickUnit(1));
                    up.setMinorTickMarksVisible(false);
                    return draw(
                            style,
                            "Time measured here, on full random matrices (median of three)",
                            curves,
                            style.counts("Rows n", true),
                            up);
                },
                () -> Rows.lazily(
                        List.of("Method", "Rows", "Time (ms)"),
                        laps.size(),
                        i -> List.of(
                                laps.get(i).method().title(),
                                Integer.toString(laps.get(i).size()),
                                Estimate.decimal(laps.get(i).millis(), 4))));
    }

    private static JFreeChart draw(
            ChartStyle style, String title, Map<String, XYSeries> curves, ValueAxis across, ValueAxis up) {
        List<String> names = List.copyOf(curves.keySet());
        XYSeriesCollection data = new XYSeriesCollection();
        curves.values().forEach(data::addSeries);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, true);
        LegendItemCollection legend = new LegendItemCollection();
        for (int i = 0; i < names.size(); i++) {
            boolean named = i < ChartStyle.MOST_HIGHLIGHTED;
            renderer.setSeriesPaint(i, named ? style.series(i) : style.palette().track());
            renderer.setSeriesStroke(i, style.line(named ? 1.8 : 0.8));
            renderer.setSeriesShape(i, MapScene.disc(new Point2D.Double(), 2.4 * style.unit()));
            if (named) {
                legend.add(style.key(names.get(i), style.series(i), style.line(3)));
            }
        }
        renderer.setDefaultToolTipGenerator(
                (set, series, item) -> names.get(series) + " at " + Math.round(set.getXValue(series, item)) + ": "
                        + String.format(Locale.ROOT, "%.3f", set.getYValue(series, item)));
        XYPlot plot = style.plot(data, across, up, renderer);
        plot.setFixedLegendItems(legend);
        return style.chart(title, plot, true);
    }
}
