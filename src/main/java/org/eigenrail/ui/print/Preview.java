package org.eigenrail.ui.print;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.page.Pages;
import org.eigenrail.report.page.PaperSize;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.Keyboard;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Signal;
import org.jspecify.annotations.Nullable;

/** Shows one page at a time, whole or at the width of the pane. */
final class Preview extends JScrollPane {
    private static final int SURROUND = 12;

    private final Signal changed = new Signal();
    private final JLabel position = Look.named(new JLabel(), "Page number");
    private final JCheckBox enlarge = Bar.tick("Enlarge", "Show the page at the width of the preview", this::refresh);
    private final Surface surface = new Surface();
    private @Nullable Pages pages;
    private String otherwise = "";
    private int index;

    Preview() {
        setBorder(BorderFactory.createEmptyBorder());
        setViewportView(Look.named(surface, "Preview"));
        Keyboard.scroll(this);
        getVerticalScrollBar().setUnitIncrement(UIScale.scale(24));
        surface.addMouseWheelListener(wheel -> {
            if (enlarge.isSelected()) {
                dispatchEvent(SwingUtilities.convertMouseEvent(surface, wheel, this));
            } else {
                turn(wheel.getWheelRotation());
            }
        });
    }

    JPanel controls() {
        return new Bar()
                .group(
                        new Act("Previous page", () -> turn(-1))
                                .icon("previous")
                                .when(() -> index > 0, changed)
                                .tool(false),
                        position,
                        new Act("Next page", () -> turn(1))
                                .icon("next")
                                .when(() -> index + 1 < count(), changed)
                                .tool(false),
                        enlarge);
    }

    /** Shows the first page, or else why there are none. */
    void display(@Nullable Pages laid, String why) {
        pages = laid;
        otherwise = why;
        index = 0;
        refresh();
    }

    private int count() {
        return pages == null ? 0 : pages.list().size();
    }

    void turn(int by) {
        index = Math.max(0, Math.min(count() - 1, index + by));
        refresh();
    }

    private void refresh() {
        position.setText(count() == 0 ? "No pages" : "Page " + (index + 1) + " of " + count());
        changed.fire();
        surface.revalidate();
        surface.repaint();
    }

    private final class Surface extends JPanel {
        @Override
        public Dimension getPreferredSize() {
            int width = Preview.this.getWidth() - UIScale.scale(20);
            return pages == null || !enlarge.isSelected()
                    ? new Dimension()
                    : new Dimension(0, (int)
                            (width * pages.paper().height() / pages.paper().width()));
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = (Graphics2D) graphics.create();
            Palette palette = Look.palette();
            g.setColor(palette.tint(palette.track(), palette.dark() ? 0.1 : 0.4));
            g.fillRect(0, 0, getWidth(), getHeight());
            if (pages == null) {
                Typeface.prepare(g);
                g.setColor(palette.ink());
                g.setFont(Typeface.regular(13 * Look.unit()));
                List<String> lines = Typeface.wrap(g.getFont(), otherwise, 0.7 * getWidth());
                for (int i = 0; i < lines.size(); i++) {
                    g.drawString(lines.get(i), 0.15f * getWidth(), 0.4f * getHeight() + i * UIScale.scale(19));
                }
            } else {
                PaperSize paper = pages.paper();
                int surround = 2 * UIScale.scale(SURROUND);
                double scale =
                        Math.min((getWidth() - surround) / paper.width(), (getHeight() - surround) / paper.height());
                Rectangle2D sheet = new Rectangle2D.Double(
                        (getWidth() - scale * paper.width()) / 2,
                        (getHeight() - scale * paper.height()) / 2,
                        scale * paper.width(),
                        scale * paper.height());
                g.setColor(Color.WHITE);
                g.fill(sheet);
                pages.list().get(index).draw(g, sheet);
            }
            g.dispose();
        }
    }
}
