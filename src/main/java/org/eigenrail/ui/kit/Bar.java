package org.eigenrail.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;

/** A row of controls that breaks into further rows where the window is too narrow for it. */
public final class Bar extends JPanel {
    public Bar() {
        super(new FlowLayout(FlowLayout.LEADING, UIScale.scale(10), UIScale.scale(4)));
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                revalidate();
            }
        });
    }

    /** Adds controls that stay together. A string becomes the label of the control after it. */
    public JPanel group(Object... parts) {
        JPanel group = new JPanel(new MigLayout("insets 0, gap 5, hidemode 3, aligny center"));
        group.setOpaque(false);
        JLabel label = null;
        for (Object part : parts) {
            Component component = part instanceof String text ? new JLabel(text) : (Component) part;
            if (label != null) {
                label.setLabelFor(component);
            }
            label = part instanceof String ? (JLabel) component : null;
            group.add(component);
        }
        add(group);
        return group;
    }

    /** Buttons of which exactly one is down; at first, the first. */
    public static <T> Object[] oneOf(List<T> values, Function<T, String> text, Consumer<T> chosen) {
        ButtonGroup buttons = new ButtonGroup();
        return values.stream()
                .map(value -> {
                    JToggleButton button = Look.named(
                            new JToggleButton(text.apply(value), buttons.getButtonCount() == 0), text.apply(value));
                    button.putClientProperty(
                            FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
                    button.setMargin(new Insets(3, 8, 3, 8));
                    button.addItemListener(event -> {
                        if (button.isSelected()) {
                            chosen.accept(value);
                        }
                    });
                    buttons.add(button);
                    return button;
                })
                .toArray();
    }

    public static JCheckBox tick(String text, String tip, Runnable changed) {
        JCheckBox box = Look.named(new JCheckBox(text), text);
        box.setToolTipText(tip);
        box.addItemListener(event -> changed.run());
        return box;
    }

    @Override
    public Dimension getPreferredSize() {
        FlowLayout flow = (FlowLayout) getLayout();
        int room = (getWidth() == 0 ? Integer.MAX_VALUE : getWidth()) - 2 * flow.getHgap();
        int height = flow.getVgap();
        int rowWidth = 0;
        int rowHeight = 0;
        for (Component part : getComponents()) {
            if (part.isVisible()) {
                Dimension size = part.getPreferredSize();
                if (rowWidth > 0 && rowWidth + size.width > room) {
                    height += rowHeight + flow.getVgap();
                    rowWidth = 0;
                    rowHeight = 0;
                }
                rowWidth += size.width + (rowWidth > 0 ? flow.getHgap() : 0);
                rowHeight = Math.max(rowHeight, size.height);
            }
        }
        return new Dimension(0, height + rowHeight + flow.getVgap() + getInsets().top + getInsets().bottom);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
