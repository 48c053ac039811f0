package org.eigenrail.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatLineBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Container;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.HierarchyListener;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A few words right under a control: why its text is refused, or what to type. It never takes the focus. */
public final class Balloon {
    private static final int WIDEST = 330;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final Timer timer = new Timer(5000, event -> hide());

    private final HierarchyListener whenGone = event -> {
        if (!event.getComponent().isShowing()) {
            hide();
        }
    };
    private @Nullable JComponent owner;

    public Balloon() {
        timer.setRepeats(false);
    }

    /** Says why a control's text is refused, and outlines the control. */
    public void refuse(JComponent control, String why) {
        control.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
        control.getAccessibleContext().setAccessibleDescription(why);
        show(control, why, Look.palette().error());
    }

    /** Takes back {@link #refuse}. */
    public void accept(JComponent control) {
        control.putClientProperty(FlatClientProperties.OUTLINE, null);
        control.getAccessibleContext().setAccessibleDescription(null);
        hide();
    }

    public void show(JComponent control, String text, Color color) {
        hide();
        JRootPane root = control.getRootPane();
        if (root == null) {
            return;
        }
        // A window shows one balloon at a time, and never one whose control has gone.
        if (root.getClientProperty(Balloon.class) instanceof Balloon other) {
            other.hide();
        }
        root.putClientProperty(Balloon.class, this);
        owner = control;
        control.addHierarchyListener(whenGone);
        Prose prose = Look.named(new Prose(text), "Balloon");
        int width = Math.min(
                UIScale.scale(WIDEST), prose.getFontMetrics(prose.getFont()).stringWidth(text) + UIScale.scale(8));
        panel.removeAll();
        panel.add(prose.wrappedAt(width));
        panel.setBackground(Look.palette().tint(color, 0.12));
        panel.setBorder(new FlatLineBorder(new Insets(4, 8, 4, 6), color));
        panel.setSize(panel.getPreferredSize());
        JLayeredPane layers = root.getLayeredPane();
        Rectangle at = SwingUtilities.convertRectangle(control.getParent(), control.getBounds(), layers);
        int below = at.y + at.height + 2;
        panel.setLocation(
                Math.max(0, Math.min(at.x, layers.getWidth() - panel.getWidth() - 4)),
                below + panel.getHeight() <= layers.getHeight() ? below : Math.max(0, at.y - panel.getHeight() - 2));
        layers.add(panel, JLayeredPane.POPUP_LAYER);
        panel.validate();
        panel.repaint();
    }

    /** Leaves the words up long enough to be read. */
    public void hideSoon() {
        timer.restart();
    }

    public void hide() {
        timer.stop();
        if (owner != null) {
            owner.removeHierarchyListener(whenGone);
            owner = null;
        }
        Container parent = panel.getParent();
        if (parent != null) {
            parent.remove(panel);
            parent.repaint(panel.getX(), panel.getY(), panel.getWidth(), panel.getHeight());
        }
    }
}
