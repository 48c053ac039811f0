package org.eigenrail.ui.kit;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.eigenrail.report.chart.Chart;
import org.eigenrail.report.chart.ChartStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows a chart, with tooltips and zooming by drag. JFreeChart's own panel draws on the event thread, which a large
 * chart holds up; here the last picture stays until the next has been drawn in the background.
 */
final class ChartCanvas extends JComponent {
    private static final int LEAST_DRAG = 10;

    private final Work work;
    private final Consumer<String> say;
    private @Nullable Chart chart;
    private @Nullable ChartPicture picture;
    private ChartPicture.@Nullable Zoom zoom;
    private @Nullable Double marker;
    private @Nullable Rectangle2D dragged;
    private Sliding sliding = Sliding.NONE;
    private @Nullable Slide slide;

    /** A stroke that is being dragged. */
    private record Slide(Sliding.Handle held, Point from, Point pointer) {}

    /** Whether the chart, its zoom or the theme has changed since the last picture was begun. */
    private boolean outdated;

    /** Whether the last picture that was begun has not come: it is under way, was cancelled, or has failed. */
    private boolean owed;

    /** {@code say} gets the reason why there is no picture, or "" when there is hope of one. */
    ChartCanvas(Work work, Consumer<String> say) {
        this.work = work;
        this.say = say;
        addHierarchyListener(event -> outdated |= owed && !work.isRunning());
        setOpaque(true);
        setToolTipText("");
        MouseAdapter dragging = new Dragging();
        addMouseListener(dragging);
        addMouseMotionListener(dragging);
    }

    Optional<Chart> chart() {
        return Optional.ofNullable(chart);
    }

    private Optional<ChartPicture> picture() {
        return Optional.ofNullable(picture);
    }

    /** The picture, unless it is of an earlier chart. */
    Optional<ChartPicture> current() {
        return picture().filter(any -> !outdated && !owed);
    }

    void display(@Nullable Chart next) {
        chart = next;
        sliding = Sliding.NONE;
        slide = null;
        if (next == null) {
            work.stop();
            picture = null;
        }
        zoom(null);
    }

    /** Lets some strokes of the present chart be dragged sideways. */
    void slide(Sliding value) {
        sliding = value;
    }

    /** Draws an upright line at a value of the horizontal axis; null removes it. */
    void mark(@Nullable Double value) {
        marker = value;
        repaint();
    }

    private void zoom(ChartPicture.@Nullable Zoom next) {
        zoom = next;
        updateUI();
    }

    @Override
    public void updateUI() {
        outdated = true;
        repaint();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return picture()
                .flatMap(chartPicture -> chartPicture.tipAt(event.getPoint()))
                .orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        renew(g.getTransform().getScaleX());
        g.setColor(Look.palette().paper());
        g.fillRect(0, 0, getWidth(), getHeight());
        if (picture != null && (!owed || work.isRunning())) {
            picture.paint(g);
            Rectangle2D area = picture.dataArea();
            g.clip(area);
            g.setColor(Look.palette().selection());
            g.setStroke(new BasicStroke((float) (1.5 * Look.unit())));
            if (marker != null) {
                g.draw(new Line2D.Double(picture.x(marker), area.getMinY(), picture.x(marker), area.getMaxY()));
            }
            if (slide != null) {
                sliding.paint(g, picture, slide.held(), slide.from(), slide.pointer());
            }
            if (dragged != null) {
                g.draw(dragged);
                g.setColor(ColorFunctions.fade(Look.palette().selection(), 0.15f));
                g.fill(dragged);
            }
        }
        g.dispose();
    }

    /** JFreeChart cannot be interrupted, so a change of size or chart waits for the picture that is under way. */
    private void renew(double scale) {
        Chart drawn = chart;
        Dimension size = getSize();
        if (drawn == null
                || work.isRunning()
                || (!outdated && (owed || (picture != null && picture.fits(size, scale))))) {
            return;
        }
        outdated = false;
        owed = true;
        say.accept("");
        ChartStyle style = new ChartStyle(Look.palette(), Look.unit());
        ChartPicture.Zoom part = zoom;
        work.start(
                "Drawing",
                progress -> new ChartPicture(drawn.drawing().apply(style), part, size, scale),
                made -> {
                    picture = made;
                    owed = false;
                    repaint();
                },
                why -> {
                    say.accept(why.isEmpty() ? ChartView.CANCELLED : why);
                    repaint();
                });
    }

    /** A drag slides the stroke that it begins on, or else zooms in on its box. A double click goes back. */
    private final class Dragging extends MouseAdapter {
        private @Nullable Point start;

        @Override
        public void mousePressed(MouseEvent event) {
            start = SwingUtilities.isLeftMouseButton(event) ? event.getPoint() : null;
            slide = start == null
                    ? null
                    : handleAt(event)
                            .map(held -> new Slide(held, event.getPoint(), event.getPoint()))
                            .orElse(null);
        }

        private Optional<Sliding.Handle> handleAt(MouseEvent event) {
            return current().flatMap(chartPicture -> sliding.at(chartPicture, event.getPoint()));
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            setCursor(handleAt(event).isPresent() ? Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR) : null);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (slide != null) {
                slide = new Slide(slide.held(), slide.from(), event.getPoint());
                repaint();
            } else if (start != null && picture != null) {
                Rectangle box = new Rectangle(start);
                box.add(event.getPoint());
                dragged = box.createIntersection(picture.dataArea());
                repaint();
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            Slide ended = slide;
            slide = null;
            double by =
                    ended == null || picture == null ? 0 : sliding.distance(picture, ended.from(), event.getPoint());
            if (ended != null && by != 0) {
                sliding.dropped().accept(ended.held(), by);
            }
            Rectangle2D box = dragged;
            dragged = null;
            repaint();
            if (box != null && box.getWidth() >= LEAST_DRAG && box.getHeight() >= LEAST_DRAG) {
                picture().flatMap(chartPicture -> chartPicture.zoomTo(box)).ifPresent(ChartCanvas.this::zoom);
            }
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && zoom != null) {
                zoom(null);
            }
        }
    }
}
