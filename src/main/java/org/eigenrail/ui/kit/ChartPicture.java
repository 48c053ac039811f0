package org.eigenrail.ui.kit;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** A chart that has been drawn, on any thread, and what lies where in it. Nothing changes it afterwards. */
final class ChartPicture {
    /** The part of each axis that shows. */
    record Zoom(Range domain, Range range) {}

    private static final double REACH = 8;

    private final XYPlot plot;
    private final Dimension size;
    private final double scale;
    private final BufferedImage image;
    private final ChartRenderingInfo info = new ChartRenderingInfo();

    /** The chart must be this picture's own. {@code scale} is the screen's pixels to one of the size. */
    ChartPicture(JFreeChart chart, @Nullable Zoom zoom, Dimension size, double scale) {
        this.size = size;
        this.scale = scale;
        plot = chart.getXYPlot();
        if (zoom != null) {
            plot.getDomainAxis().setRange(zoom.domain());
            plot.getRangeAxis().setRange(zoom.range());
        }
        image = new BufferedImage(
                (int) Math.ceil(size.width * scale), (int) Math.ceil(size.height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setPaint(chart.getBackgroundPaint());
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(scale, scale);
        chart.draw(g, new Rectangle2D.Double(0, 0, size.width, size.height), info);
        g.dispose();
    }

    boolean fits(Dimension wanted, double wantedScale) {
        return size.equals(wanted) && scale == wantedScale;
    }

    void paint(Graphics2D g) {
        g.drawImage(image, AffineTransform.getScaleInstance(1 / scale, 1 / scale), null);
    }

    /** The part between the axes. */
    Rectangle2D dataArea() {
        return info.getPlotInfo().getDataArea();
    }

    /** Where a value of the horizontal axis lies. */
    double x(double value) {
        return plot.getDomainAxis().valueToJava2D(value, dataArea(), plot.getDomainAxisEdge());
    }

    /** Where a value of the upright axis lies. */
    double y(double value) {
        return plot.getRangeAxis().valueToJava2D(value, dataArea(), plot.getRangeAxisEdge());
    }

    /** The zoom that shows just this part of the picture; empty if numbers cannot tell its edges apart. */
    Optional<Zoom> zoomTo(Rectangle2D box) {
        Range domain = between(plot.getDomainAxis(), plot.getDomainAxisEdge(), box);
        Range range = between(plot.getRangeAxis(), plot.getRangeAxisEdge(), box);
        return isWide(domain) && isWide(range) ? Optional.of(new Zoom(domain, range)) : Optional.empty();
    }

    private static boolean isWide(Range range) {
        return range.getLength() > 1e-7 * Math.max(1, Math.abs(range.getCentralValue()));
    }

    private Range between(ValueAxis axis, RectangleEdge edge, Rectangle2D box) {
        boolean level = RectangleEdge.isTopOrBottom(edge);
        double one = axis.java2DToValue(level ? box.getMinX() : box.getMinY(), dataArea(), edge);
        double other = axis.java2DToValue(level ? box.getMaxX() : box.getMaxY(), dataArea(), edge);
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    /** Of what lies under a point, else of the nearest item within reach. */
    Optional<String> tipAt(Point2D point) {
        return Optional.ofNullable(info.getEntityCollection().getEntity(point.getX(), point.getY()))
                .map(ChartEntity::getToolTipText)
                .or(() -> itemsNear(point)
                        .filter(item -> item.getToolTipText() != null)
                        .min(Comparator.comparingDouble(item -> distance(item, point)))
                        .map(ChartEntity::getToolTipText));
    }

    private static double distance(ChartEntity item, Point2D point) {
        Rectangle2D box = item.getArea().getBounds2D();
        return point.distance(box.getCenterX(), box.getCenterY());
    }

    /** The point of the first series that has one near a place. */
    Optional<XYItemEntity> itemNear(Point2D point) {
        return itemsNear(point)
                .min(Comparator.comparingInt(XYItemEntity::getSeriesIndex)
                        .thenComparingDouble(item -> distance(item, point)));
    }

    private Stream<XYItemEntity> itemsNear(Point2D point) {
        Collection<?> entities = info.getEntityCollection().getEntities();
        return entities.stream()
                .filter(XYItemEntity.class::isInstance)
                .map(XYItemEntity.class::cast)
                .filter(item ->
                        item.getArea().intersects(point.getX() - REACH, point.getY() - REACH, 2 * REACH, 2 * REACH));
    }
}
