package org.eigenrail.ui.kit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.apiguardian.api.API;
import org.eigenrail.report.chart.Chart;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Shows a chart in the present theme, with tooltips, zooming by drag, and a button that saves it. */
public final class ChartView extends JPanel {
    static final String CANCELLED = "Cancelled. It starts again when you come back to this view.";

    private static final List<FileNameExtensionFilter> KINDS = List.of(
            new FileNameExtensionFilter("PNG image", "png"),
            new FileNameExtensionFilter("SVG drawing", "svg"),
            new FileNameExtensionFilter("The chart's data, as CSV", "csv"));

    private final Signal changed = new Signal();
    private final FileDialogs dialogs = new FileDialogs(this);
    private final Work work = new Work();
    private final Prose message = Prose.muted("");
    private final Work drawing = new Work();
    private final ChartCanvas canvas = new ChartCanvas(drawing, this::say);

    public ChartView(String name, Workspace workspace) {
        super(new MigLayout("insets 0, fill, hidemode 3"));
        Look.named(this, name);
        AbstractButton save = new Act("Save " + name + "…", () -> save(workspace))
                .icon("save")
                .tip("Save as PNG or SVG, or the data as CSV")
                .when(() -> chart().isPresent(), changed)
                .tool(false);
        add(save, "id save, pos null 1 (container.x2 - 2) null");
        add(work, "pos null 1 save.x null");
        add(drawing, "pos null 1 save.x null");
        add(message, "pos 10% 25% 90% null");
        add(canvas, "grow, w 0:0:, h 0:0:");
        say("");
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    /** Says why no chart came; an empty reason means that the user cancelled. */
    public void failed(String why) {
        display(null);
        say(why.isEmpty() ? CANCELLED : why);
    }

    private void say(String text) {
        // Even empty, it would take the clicks that are meant for the chart under it.
        message.setVisible(!text.isEmpty());
        if (!text.equals(message.getText())) {
            message.setText(text);
        }
    }

    public void display(@Nullable Chart next) {
        say("");
        canvas.display(next);
        changed.fire();
    }

    /** Lets some strokes of the present chart be dragged sideways. */
    @API(status = INTERNAL)
    public void slide(Sliding sliding) {
        canvas.slide(sliding);
    }

    public Optional<Chart> chart() {
        return canvas.chart();
    }

    /** Tells of a click on a point, by its series and its item. */
    public void onClick(BiConsumer<Integer, Integer> clicked) {
        canvas.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                canvas.current()
                        .flatMap(picture -> picture.itemNear(event.getPoint()))
                        .ifPresent(item -> clicked.accept(item.getSeriesIndex(), item.getItem()));
            }
        });
    }

    /** Draws an upright line at a value of the horizontal axis; null removes it. */
    public void mark(@Nullable Double value) {
        canvas.mark(value);
    }

    private void save(Workspace workspace) {
        Chart saved = chart().orElseThrow();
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
