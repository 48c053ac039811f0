package org.eigenrail.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.junit.jupiter.api.Test;

class ChartPictureTest {
    private static final Dimension SIZE = new Dimension(500, 400);

    private static JFreeChart chart() {
        XYSeries series = new XYSeries("s");
        series.add(20, 2);
        series.add(80, 9);
        JFreeChart chart = ChartFactory.createScatterPlot(null, "x", "y", new XYSeriesCollection(series));
        chart.getXYPlot().getDomainAxis().setRange(0, 100);
        chart.getXYPlot().getRangeAxis().setRange(0, 10);
        chart.getXYPlot().getRenderer().setDefaultToolTipGenerator((data, any, item) -> "point " + item);
        return chart;
    }

    @Test
    void aBoxZoomsToItsShareOfBothAxes() {
        ChartPicture whole = new ChartPicture(chart(), null, SIZE, 2);
        Rectangle2D area = whole.dataArea();
        ChartPicture.Zoom zoom = whole.zoomTo(new Rectangle2D.Double(
                        area.getCenterX(), area.getY(), area.getWidth() / 2, area.getHeight() / 4))
                .orElseThrow();
        assertThat(zoom.domain().getLowerBound()).isCloseTo(50, within(1e-6));
        assertThat(zoom.range().getLowerBound()).isCloseTo(7.5, within(1e-6));

        // The second point then lies 3/5 of the way across and 2/5 of the way down.
        ChartPicture part = new ChartPicture(chart(), zoom, SIZE, 2);
        Point2D point = new Point2D.Double(
                part.dataArea().getX() + 0.6 * part.dataArea().getWidth(),
                part.dataArea().getY() + 0.4 * part.dataArea().getHeight());
        assertThat(part.x(80)).isCloseTo(point.getX(), within(1e-6));
        assertThat(part.tipAt(point)).contains("point 1");
        assertThat(part.tipAt(new Point2D.Double(point.getX() + 8, point.getY())))
                .contains("point 1");
        assertThat(part.tipAt(new Point2D.Double(point.getX() + 30, point.getY())))
                .isEmpty();
        assertThat(part.itemNear(point).map(XYItemEntity::getItem)).contains(1);
    }
}
