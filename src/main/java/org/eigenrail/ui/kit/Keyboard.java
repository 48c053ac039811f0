package org.eigenrail.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Map;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.border.AbstractBorder;
import org.jspecify.annotations.Nullable;

/** Shows those who work by keys where the focus is. The pointer needs no such help, and gets none. */
public final class Keyboard {
    private static final Map<String, String> SCROLLING = Map.of(
            "UP", "unitScrollUp",
            "DOWN", "unitScrollDown",
            "PAGE_UP", "scrollUp",
            "PAGE_DOWN", "scrollDown",
            "HOME", "scrollHome",
            "END", "scrollEnd");

    private static final Set<Integer> MOVING = Set.of(KeyEvent.VK_TAB, KeyEvent.VK_F6, KeyEvent.VK_F7, KeyEvent.VK_F8);

    private static boolean inUse;

    /** Whether the last key was one for moving the focus, and not one that only happens to. */
    private static boolean moving;

    /** What has the focus, if keys took it there. */
    private static @Nullable Component reached;

    static {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> {
                            if (event.getID() == KeyEvent.KEY_PRESSED || event.getID() == MouseEvent.MOUSE_PRESSED) {
                                inUse = event instanceof KeyEvent;
                                moving = event instanceof KeyEvent key && MOVING.contains(key.getKeyCode());
                            }
                        },
                        AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK);
        KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .addPropertyChangeListener(
                        "permanentFocusOwner", change -> reach(inUse ? (Component) change.getNewValue() : null));
    }

    private Keyboard() {}

    /** Whether the last thing that the user pressed was a key. */
    public static boolean isInUse() {
        return inUse;
    }

    private static void reach(@Nullable Component next) {
        repaintFrame();
        reached = moving ? next : null;
        repaintFrame();
        if (next instanceof JComponent control
                && SwingUtilities.getAncestorOfClass(ScrollPage.class, control) != null) {
            Rectangle around = new Rectangle(control.getSize());
            around.grow(0, UIScale.scale(8));
            // A text field would scroll its own text.
            ((JComponent) control.getParent())
                    .scrollRectToVisible(SwingUtilities.convertRectangle(control, around, control.getParent()));
        }
    }

    private static void repaintFrame() {
        Component pane = framed();
        if (pane != null) {
            pane.repaint();
        }
    }

    /** The scroll pane that has been reached, itself or by its whole content. */
    private static @Nullable Component framed() {
        return reached instanceof JScrollPane
                ? reached
                : reached != null && reached.getParent() instanceof JViewport port ? port.getParent() : null;
    }

    /** Gives a scroll pane a border that shows only while keys have taken the focus to its content. */
    public static <P extends JScrollPane> P frame(P pane) {
        pane.setBorder(new AbstractBorder() {
            @Override
            public Insets getBorderInsets(Component component, Insets insets) {
                int width = UIScale.scale(1);
                insets.set(width, width, width, width);
                return insets;
            }

            @Override
            public void paintBorder(Component component, Graphics g, int x, int y, int width, int height) {
                if (component.equals(framed())) {
                    g.setColor(Look.palette().selection());
                    for (int in = 0; in < UIScale.scale(1); in++) {
                        g.drawRect(x + in, y + in, width - 1 - 2 * in, height - 1 - 2 * in);
                    }
                }
            }
        });
        return pane;
    }

    /** Lets the arrow and page keys scroll a pane from anywhere in its window that has no use for them. */
    public static void scroll(JScrollPane pane) {
        SCROLLING.forEach((key, action) ->
                pane.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(Act.stroke(key), action));
    }
}
