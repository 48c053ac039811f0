package org.eigenrail.ui.kit;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import net.miginfocom.swing.MigLayout;
import org.apiguardian.api.API;

/** A panel whose content runs downwards and follows the width of its scroll pane. */
public class ScrollPage extends JPanel implements Scrollable {
    /** The arguments are MigLayout's. */
    public ScrollPage(String layout, String columns) {
        super(new MigLayout("fillx, hidemode 3, " + layout, columns));
    }

    /** Adds a label and its control, to a page of two columns. */
    @API(status = INTERNAL)
    public void addRow(String text, JComponent control) {
        JLabel label = new JLabel(text);
        label.setLabelFor(control);
        add(label);
        add(control, "wmin 0");
    }

    /** A scroll pane without a border. */
    public static JScrollPane scrolling(Component content) {
        return Keyboard.frame(new JScrollPane(content));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return UIScale.scale(16);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
