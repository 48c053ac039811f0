package org.eigenrail.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;
import org.eigenrail.analysis.delay.Estimate;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jspecify.annotations.Nullable;

/** A grid of coloured cells; a missing cell is left as paper. */
final class HeatMap {
    /** A cell with its centre at x and in a row. */
    record Cell(double x, int row, double value, Supplier<String> tip) {}

    private HeatMap() {}

    /** Writes each cell's value in it, if all cells, which must be one wide, have room for theirs. */
    static void addFigures(XYPlot map, ChartStyle style, List<Cell> cells, HeatScale scale) {
        List<String> texts = cells.stream()
                .map(cell -> Estimate.decimal(cell.value(), cell.value() < 10 ? 1 : 0)
                        .replaceFirst("\\.0$", ""))
                .toList();
        Font font = Typeface.regular(10 * style.unit());
        double widest = texts.stream()
                .distinct()
                .mapToDouble(text -> Typeface.width(font, text))
                .max()
                .orElse(0);
        map.addAnnotation(new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot plot,
                    Rectangle2D area,
                    ValueAxis across,
                    ValueAxis rows,
                    int index,
                    @Nullable PlotRenderingInfo info) {
                if (area.getWidth() / across.getRange().getLength() < widest + 3 * style.unit()
                        || area.getHeight() / rows.getRange().getLength() < font.getSize2D()) {
                    return;
                }
                g.setFont(font);
                for (int i = 0; i < cells.size(); i++) {
                    Cell cell = cells.get(i);
                    g.setColor(Palette.inkOn(scale.getPaint(cell.value())));
                    g.drawString(
                            texts.get(i),
                            (float) (across.valueToJava2D(cell.x(), area, plot.getDomainAxisEdge())
                                    - Typeface.width(font, texts.get(i)) / 2),
                            (float) (rows.valueToJava2D(cell.row(), area, plot.getRangeAxisEdge())
                                    + 0.36 * font.getSize2D()));
                }
            }
        });
    }

    static XYPlot plot(
            ChartStyle style, List<Cell> cells, double width, ValueAxis across, ValueAxis rows, HeatScale scale) {
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("cells", new double[][] {
            cells.stream().mapToDouble(Cell::x).toArray(),
            cells.stream().mapToDouble(Cell::row).toArray(),
            cells.stream().mapToDouble(Cell::value).toArray()
        });
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(width);
        renderer.setPaintScale(scale);
        renderer.setDefaultToolTipGenerator(
                (set, series, item) -> cells.get(item).tip().get());
        rows.setInverted(true);
        XYPlot plot = style.plot(data, across, rows, renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        return plot;
    }
}
