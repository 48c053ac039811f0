package org.eigenrail.ui.kit;

import com.formdev.flatlaf.ui.FlatLabelUI;
import com.formdev.flatlaf.ui.FlatToolTipUI;
import javax.swing.JComponent;
import javax.swing.plaf.ComponentUI;

/** Swing renders text that starts with {@code <html>} as markup. These delegates stop that in every label and tooltip. */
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
    }

    /** The delegate of tooltips. A line break in the text still starts a new line. */
    public static final class ToolTip extends FlatToolTipUI {
        private ToolTip() {}

        public static ComponentUI createUI(JComponent component) {
            only(component);
            return new ToolTip();
        }
    }
}
