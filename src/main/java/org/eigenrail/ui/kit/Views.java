package org.eigenrail.ui.kit;

import java.awt.CardLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Several views in one place, and the buttons that choose among them. */
public final class Views extends JPanel {
    private static final int NARROWEST = 330;

    private final Map<String, JComponent> views = new LinkedHashMap<>();
    private String chosen = "";

    public Views() {
        super(new CardLayout());
    }

    public Views with(String title, JComponent view) {
        chosen = views.isEmpty() ? title : chosen;
        views.put(title, view);
        add(view, title);
        return this;
    }

    /** The buttons, for a {@link Bar}. */
    public Object[] buttons(Runnable changed) {
        return Bar.oneOf(List.copyOf(views.keySet()), title -> title, title -> {
            choose(title);
            changed.run();
        });
    }

    public void choose(String title) {
        chosen = title;
        ((CardLayout) getLayout()).show(this, title);
    }

    public boolean shows(JComponent view) {
        return view.equals(views.get(chosen));
    }

    /** Two parts side by side. The left one takes so many percent, and in a narrow window up to half. */
    public static JPanel beside(JComponent left, int percent, JComponent right) {
        return beside(left, percent, NARROWEST, right);
    }

    /** The same for a left part that needs only so many pixels. */
    public static JPanel beside(JComponent left, int percent, int narrowest, JComponent right) {
        JPanel both = new JPanel(new MigLayout(
                "insets 0, gap 0, fill",
                "[min(50%, max(" + percent + "%, " + narrowest + "))!, fill][grow, fill]",
                "[grow, fill]"));
        both.add(left, "w 0:0:, h 0:0:");
        both.add(right, "w 0:0:, h 0:0:");
        return both;
    }
}
