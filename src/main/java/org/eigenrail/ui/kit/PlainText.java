package org.eigenrail.ui.kit;

import com.formdev.flatlaf.ui.FlatLabelUI;
import com.formdev.flatlaf.ui.FlatToolTipUI;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JToolTip;
import javax.swing.plaf.ComponentUI;
import org.eigenrail.report.ReadingOrder;
import org.jspecify.annotations.Nullable;

/** Swing renders text that starts with {@code <html>} as markup. These delegates stop that in every label and tooltip, and keep right-to-left names in their places. */
public final class PlainText {
    private PlainText() {}

    /** Buttons and menu items that show the user's text must ask for it themselves, before they get the text. */
    public static <C extends JComponent> C only(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** The delegate of labels, and so of the cells of tables and lists. */
    public static final class Label extends FlatLabelUI {
        private Label() {
            super(false);
        }

        public static ComponentUI createUI(JComponent component) {
            only(component);
            return new Label();
        }

        @Override
        protected String layoutCL(
                JLabel label,
                FontMetrics metrics,
                @Nullable String text,
                @Nullable Icon icon,
                Rectangle view,
                Rectangle iconPlace,
                Rectangle textPlace) {
            return super.layoutCL(
                    label, metrics, text == null ? null : ReadingOrder.kept(text), icon, view, iconPlace, textPlace);
        }
    }

    /** The delegate of tooltips. A line break in the text still starts a new line. */
    public static final class ToolTip extends FlatToolTipUI {
        private ToolTip() {}

        public static ComponentUI createUI(JComponent component) {
            only(component);
            return new ToolTip();
        }

        @Override
        public Dimension getPreferredSize(JComponent component) {
            if (component instanceof JToolTip tip && tip.getTipText() != null) {
                tip.setTipText(ReadingOrder.kept(tip.getTipText()));
            }
            return super.getPreferredSize(component);
        }
    }
}
