package org.eigenrail.ui.kit;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.report.chart.Chart;
import org.eigenrail.report.chart.ChartStyle;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Shows a chart in the present theme, with tooltips, zooming by drag, and a button that saves it. */
public final class ChartView extends JPanel {
    private static final List<FileNameExtensionFilter> KINDS = List.of(
            new FileNameExtensionFilter("PNG image", "png"),
            new FileNameExtensionFilter("SVG drawing", "svg"),
            new FileNameExtensionFilter("The chart's data, as CSV", "csv"));

    private final ChartPanel panel = new ChartPanel(null, false);
    private final Signal changed = new Signal();
    private final FileDialogs dialogs = new FileDialogs(this);
    private final Work work = new Work();
    private final Prose message = Prose.muted("");
    private @Nullable Chart chart;
    private @Nullable Double marker;

    public ChartView(String name, Workspace workspace) {
        super(new MigLayout("insets 0, fill, hidemode 3"));
        Look.named(this, name);
        // Else JFreeChart stretches a picture of the chart, type and all, to fit.
        panel.setMinimumDrawWidth(0);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        panel.setInitialDelay(100);
        panel.setPopupMenu(null);
        panel.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    redraw();
                }
            }
        });
        Look.styled(panel, "background: $Eigenrail.paper");
        AbstractButton save = new Act("Save " + name + "…", () -> save(workspace))
                .icon("save")
                .tip("Save as PNG or SVG, or the data as CSV")
                .when(() -> chart != null, changed)
                .tool(false);
        add(save, "id save, pos null 1 (container.x2 - 2) null");
        add(work, "pos null 1 save.x null");
        add(message, "pos 10% 25% 90% null");
        add(panel, "grow, w 0:0:, h 0:0:");
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    /** Says why no chart came; an empty reason means that the user cancelled. */
    public void failed(String why) {
        display(null);
        message.setText(why.isEmpty() ? "Cancelled. It starts again when you come back to this view." : why);
    }

    public void display(@Nullable Chart next) {
        message.setText("");
        chart = next;
        redraw();
        changed.fire();
    }

    /** Tells of a click on a point, by its series and its item. */
    public void onClick(BiConsumer<Integer, Integer> clicked) {
        panel.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                Point at = event.getPoint();
                Collection<?> entities =
                        panel.getChartRenderingInfo().getEntityCollection().getEntities();
                entities.stream()
                        .filter(XYItemEntity.class::isInstance)
                        .map(XYItemEntity.class::cast)
                        .filter(item -> item.getArea().intersects(at.x - 4, at.y - 4, 8, 8))
                        .min(Comparator.comparingInt(XYItemEntity::getSeriesIndex))
                        .ifPresent(item -> clicked.accept(item.getSeriesIndex(), item.getItem()));
            }
        });
    }

    /** Draws an upright line at a value of the horizontal axis; null removes it. */
    public void mark(@Nullable Double value) {
        if (panel.getChart() != null && (marker != null || value != null)) {
            XYPlot plot = panel.getChart().getXYPlot();
            plot.clearDomainMarkers();
            if (value != null) {
                plot.addDomainMarker(new ValueMarker(
                        value, Look.palette().selection(), new BasicStroke((float) (1.5 * Look.unit()))));
            }
        }
        marker = value;
    }

    private void redraw() {
        panel.setChart(chart == null ? null : chart.drawing().apply(new ChartStyle(Look.palette(), Look.unit())));
        mark(marker);
    }

    @Override
    public void updateUI() {
        super.updateUI();
        if (chart != null) {
            redraw();
        }
    }

    private void save(Workspace workspace) {
        Chart saved = requireNonNull(chart);
        dialogs.save("Save Chart", saved.name(), KINDS)
                .ifPresent(file -> work.start(
                        "Saving",
                        progress -> {
                            saved.write(file);
                            return file;
                        },
                        written -> workspace.remark("Saved " + written.getFileName() + "."),
                        why -> dialogs.complain("Cannot Save the Chart", why)));
    }
}
