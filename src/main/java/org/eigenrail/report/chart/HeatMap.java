package org.eigenrail.report.chart;

import java.util.List;
import java.util.function.Supplier;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;

/** A grid of coloured cells; a missing cell is left as paper. */
final class HeatMap {
    /** A cell with its centre at x and in a row. */
    record Cell(double x, int row, double value, Supplier<String> tip) {}

    private HeatMap() {}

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
