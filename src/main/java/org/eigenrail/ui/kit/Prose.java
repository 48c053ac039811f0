package org.eigenrail.ui.kit;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.border.Border;
import javax.swing.border.CompoundBorder;
import javax.swing.text.DefaultCaret;
import org.eigenrail.report.ReadingOrder;
import org.jspecify.annotations.Nullable;

/** Plain text that wraps to its width, and looks like a label. */
public final class Prose extends JTextArea {
    private int wrapWidth;

    /** The last width that the text was wrapped at. A part that is not laid out has none, and wraps at a usual one. */
    private int lastWidth;

    public Prose(String text) {
        setLineWrap(true);
        setWrapStyleWord(true);
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder());
        setCursor(Cursor.getDefaultCursor());
        // Else new text would scroll its pane to the caret.
        setCaret(new DefaultCaret() {
            @Override
            protected void adjustVisibility(Rectangle caret) {}
        });
        setText(text);
    }

    @Override
    public void setText(@Nullable String text) {
        super.setText(text == null ? null : ReadingOrder.kept(text));
    }

    public static Prose muted(String text) {
        return Look.styled(new Prose(text), "foreground: $Eigenrail.muted");
    }

    /** A look and feel replaces a border that seems to be its own, as FlatLaf's scaled one does. */
    @Override
    public void setBorder(@Nullable Border border) {
        super.setBorder(
                border != null && border.getClass() == FlatEmptyBorder.class
                        ? new CompoundBorder(border, null)
                        : border);
    }

    /** Fixes the width, for a place that takes its size from its content. */
    public Prose wrappedAt(int width) {
        wrapWidth = width;
        setSize(width, Short.MAX_VALUE);
        return this;
    }

    /** Asks for no width of its own, since a wrapping text area would otherwise never shrink. */
    @Override
    public Dimension getPreferredSize() {
        if (getWidth() == 0) {
            setSize(lastWidth > 0 ? lastWidth : UIScale.scale(270), Short.MAX_VALUE);
        }
        return new Dimension(wrapWidth, super.getPreferredSize().height);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean rewrapped = width > 0 && width != lastWidth;
        super.setBounds(x, y, width, height);
        if (rewrapped) {
            lastWidth = width;
            SwingUtilities.invokeLater(this::revalidate);
        }
    }
}
