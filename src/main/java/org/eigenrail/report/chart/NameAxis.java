package org.eigenrail.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.eigenrail.report.Typeface;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** An axis with names at ascending positions. Those that would overlap are left out. */
final class NameAxis extends NumberAxis {
    /** The height in pixels from which a chart can spare room for upright names. */
    private static final int TALL = 300;

    private final transient List<String> names;

    private final double unit;

    private final transient List<Double> positions;

    NameAxis(@Nullable String label, List<String> names, List<Double> positions, double unit) {
        super(label);
        this.unit = unit;
        this.names = names.stream().map(ChartStyle::brief).toList();
        this.positions = positions;
        double last = positions.isEmpty() ? 0 : positions.get(positions.size() - 1);
        double margin = last == 0 ? 0.5 : last == positions.size() - 1 ? 0.5 : 0.03 * last;
        setRange(-margin, last + margin);
    }

    /** Before any name is left out, the type shrinks, and along the foot of a tall chart the names stand upright. */
    @Override
    public AxisSpace reserveSpace(Graphics2D g, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double each = (across
                        ? area.getWidth() - 150 * unit
                        : area.getHeight() - (area.getHeight() > TALL * unit ? 120 : 35) * unit)
                / Math.max(1, names.size());
        boolean upright =
                across && area.getHeight() > TALL * unit && widest(Typeface.regular(11 * unit)) + 8 * unit > each;
        Font font = Typeface.regular((across && !upright) || each < 7 * unit ? 11 * unit : Math.min(11 * unit, each));
        setVerticalTickLabels(upright);
        setTickLabelFont(font);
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
        boolean level = across && !isVerticalTickLabels();
        TextAnchor anchor = level ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < names.size(); i++) {
            double at = positions.get(i);
            boolean overhangs = level
                    && (getUpperBound() - at) * each + 14 * unit < Typeface.width(getTickLabelFont(), names.get(i)) / 2;
            if (getRange().contains(at) && at >= free && !overhangs) {
                ticks.add(new NumberTick(at, names.get(i), anchor, anchor, across && !level ? -Math.PI / 2 : 0));
                free = at + needed / Math.max(each, 1e-12);
            }
        }
        return ticks;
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
