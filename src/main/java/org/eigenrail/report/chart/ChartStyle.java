package org.eigenrail.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;
import org.eigenrail.report.ReadingOrder;
import org.eigenrail.report.Typeface;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** Makes the parts of charts in a theme's colours and fonts. {@code unit} is the size of a pixel. */
public record ChartStyle(Palette palette, double unit, boolean dashed) {
    public ChartStyle(Palette palette, double unit) {
        this(palette, unit, false);
    }
    /** From Okabe and Ito's palette, which readers with any common colour blindness can tell apart, and a violet. */
    private static final List<Color> SERIES = Stream.of(
                    0xd55e00, 0x0072b2, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x8a5cd6)
            .map(Color::new)
            .toList();

    static final int COLORS = SERIES.size();

    /** The most series that get a colour and a place in the legend beside one for all others. */
    static final int MOST_HIGHLIGHTED = 6;

    Color series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** On paper, which may be grey, series also differ in their dashes. */
    Stroke seriesLine(int index) {
        float[][] dashes = {
            {1000, 0.01f}, {7, 3}, {1.5f, 2.5f}, {9, 2.5f, 1.5f, 2.5f}, {3.5f, 3.5f}, {14, 3}, {5, 2, 1.5f, 2, 1.5f, 2}
        };
        float[] pattern = dashes[index % dashes.length];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] *= (float) unit;
        }
        return index == 0 || !dashed
                ? line(2.2)
                : new BasicStroke((float) (2.2 * unit), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    Font small() {
        return Typeface.regular(11 * unit);
    }

    Stroke line(double width) {
        return new BasicStroke((float) (width * unit), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** Axes, grid and background. */
    XYPlot plot(XYDataset data, ValueAxis across, ValueAxis up, XYItemRenderer renderer) {
        XYPlot plot = new XYPlot(data, across, up, renderer);
        plot.setBackgroundPaint(palette.paper());
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(4 * unit, 2 * unit, across.getLabel() == null ? 6 * unit : 0, 24 * unit));
        plot.setDomainGridlinePaint(palette.rule());
        plot.setRangeGridlinePaint(palette.rule());
        plot.setDomainGridlineStroke(line(0.6));
        plot.setRangeGridlineStroke(line(0.6));
        return plot;
    }

    JFreeChart chart(String title, XYPlot plot, boolean legend) {
        JFreeChart chart = new JFreeChart(null, null, plot, legend);
        chart.setBackgroundPaint(palette.paper());
        chart.setTextAntiAlias(true);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        TextTitle heading = new TextTitle(ReadingOrder.kept(Words.oneLine(title)), Typeface.strong(12 * unit));
        heading.setPaint(palette.ink());
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        heading.setPadding(5 * unit, 8 * unit, 0, 0);
        chart.setTitle(heading);
        if (legend) {
            LegendTitle key = chart.getLegend();
            key.setPosition(RectangleEdge.RIGHT);
            key.setBackgroundPaint(palette.paper());
            key.setItemFont(small());
            key.setMargin(0, 0, 0, 6 * unit);
            key.setItemPaint(palette.ink());
            key.setItemLabelPadding(new RectangleInsets(unit, 3 * unit, unit, 6 * unit));
        }
        return chart;
    }

    <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(small());
        axis.setLabelPaint(palette.muted());
        axis.setLabelInsets(new RectangleInsets(unit, 2 * unit, 3 * unit, 2 * unit));
        axis.setTickLabelFont(small());
        axis.setTickLabelPaint(palette.muted());
        axis.setAxisLinePaint(palette.track());
        axis.setTickMarkPaint(palette.track());
        return axis;
    }

    NumberAxis numbers(String label) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }

    /** An axis of whole numbers. */
    NumberAxis counts(String label, boolean fromZero) {
        NumberAxis axis = numbers(label);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        axis.setAutoRangeIncludesZero(fromZero);
        return axis;
    }

    /** An axis of milliseconds since midnight, which runs on past 24:00. */
    NumberAxis clock(String label) {
        TickUnits steps = new TickUnits();
        LongStream.concat(
                        LongStream.of(1, 5, 15, 30),
                        LongStream.of(
                                        1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720, 1440, 7200, 43_200, 432_000,
                                        4_320_000)
                                .map(minutes -> 60 * minutes))
                .forEach(seconds -> steps.add(new NumberTickUnit(1000.0 * seconds) {
                    @Override
                    public String valueToString(double time) {
                        return "  " + Clock.format(Math.round(time)) + "  ";
                    }
                }));
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setAutoRangeIncludesZero(false);
        axis.setStandardTickUnits(steps);
        return axis;
    }

    /** An axis with a name at each whole number, from the top or the left. */
    NumberAxis names(@Nullable String label, List<String> names) {
        return styled(new NameAxis(
                label,
                names,
                IntStream.range(0, names.size()).asDoubleStream().boxed().toList(),
                unit));
    }

    /** A line's entry in a legend. */
    LegendItem key(String text, Color color, Stroke stroke) {
        return new LegendItem(text, null, null, null, new Line2D.Double(-7 * unit, 0, 7 * unit, 0), stroke, color);
    }

    /** Adds the key of a colour scale at the right. */
    void addScale(JFreeChart chart, HeatScale scale, String label) {
        NumberAxis axis = numbers(label);
        axis.setRange(scale.getLowerBound(), scale.getUpperBound());
        PaintScaleLegend key = new PaintScaleLegend(scale, axis);
        key.setPosition(RectangleEdge.RIGHT);
        key.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        key.setBackgroundPaint(palette.paper());
        key.setStripWidth(10 * unit);
        key.setMargin(8 * unit, 0, 8 * unit, 6 * unit);
        chart.addSubtitle(key);
    }

    /** A name cut to what a legend or an axis has room for. */
    static String brief(String name) {
        String line = Words.oneLine(name);
        return line.codePointCount(0, line.length()) > 26
                ? line.substring(0, line.offsetByCodePoints(0, 25)) + "…"
                : line;
    }
}
