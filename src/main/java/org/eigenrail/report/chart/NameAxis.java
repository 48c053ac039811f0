package org.eigenrail.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenrail.report.Typeface;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** An axis with a name at each whole number. Where they would overlap, only every so many are shown. */
final class NameAxis extends NumberAxis {
    /** The height in pixels from which a chart can spare room for upright names. */
    private static final int TALL = 300;

    private final transient List<String> names;

    private final double unit;

    NameAxis(@Nullable String label, List<String> names, double unit) {
        super(label);
        this.unit = unit;
        this.names = names.stream().map(ChartStyle::brief).toList();
        setRange(-0.5, Math.max(1, names.size()) - 0.5);
    }

    /** Before any name is left out, the type shrinks, and along the foot of a tall chart the names stand upright. */
    @Override
    public AxisSpace reserveSpace(Graphics2D g, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double each = (across
                        ? area.getWidth() - 150 * unit
                        : area.getHeight() - (area.getHeight() > TALL * unit ? 120 : 35) * unit)
                / getRange().getLength();
        boolean upright =
                across && area.getHeight() > TALL * unit && widest(Typeface.regular(11 * unit)) + 8 * unit > each;
        Font font = Typeface.regular((across && !upright) || each < 7 * unit ? 11 * unit : Math.min(11 * unit, each));
        // Each setter repaints the chart, so it may be called only for a real change.
        if (upright != isVerticalTickLabels()) {
            setVerticalTickLabels(upright);
        }
        if (!font.equals(getTickLabelFont())) {
            setTickLabelFont(font);
        }
        return super.reserveSpace(g, plot, area, edge, space);
    }

    private double widest(Font font) {
        return names.stream()
                .mapToDouble(name -> Typeface.width(font, name))
                .max()
                .orElse(0);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double each = (across ? area.getWidth() : area.getHeight()) / getRange().getLength();
        double needed = across && !isVerticalTickLabels()
                ? 8 * unit + widest(getTickLabelFont())
                : 0.92 * getTickLabelFont().getSize2D();
        int stride = (int) Math.max(1, Math.ceil(needed / Math.max(each, 0.01)));
        TextAnchor anchor = across && !isVerticalTickLabels() ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return IntStream.range(0, names.size())
                .filter(i -> i % stride == 0
                        && getRange().contains(i)
                        && (!across || isVerticalTickLabels() || stride == 1 || i < names.size() - stride / 2))
                .mapToObj(i -> new NumberTick(
                        i, names.get(i), anchor, anchor, across && isVerticalTickLabels() ? -Math.PI / 2 : 0))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NameAxis axis && super.equals(axis) && names.equals(axis.names);
    }

    @Override
    public int hashCode() {
        return names.hashCode();
    }
}
