package org.eigenrail.ui.editor;

import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.eigenrail.network.Refusal;
import org.eigenrail.ui.kit.Balloon;
import org.eigenrail.ui.kit.Field;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** A text field on the canvas, for the name or the time of what has just been drawn. */
final class InlineEditor {
    private final MapCanvas canvas;
    private final Workspace workspace;
    private final JTextField field = Look.named(new JTextField(), "Inline editor");
    private final Balloon balloon = new Balloon();
    private @Nullable Consumer<String> commit;
    private Runnable next = () -> {};
    private String offered = "";

    InlineEditor(MapCanvas canvas, Workspace workspace) {
        this.canvas = canvas;
        this.workspace = workspace;
        field.setHorizontalAlignment(SwingConstants.CENTER);
        field.setVisible(false);
        field.setFocusTraversalKeysEnabled(false);
        Look.styled(field, "arc: 0");
        canvas.getGraphControl().add(field);
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent key) {
                if (key.getKeyCode() == KeyEvent.VK_ESCAPE) {
                    close();
                    key.consume();
                } else if (key.getKeyCode() == KeyEvent.VK_ENTER || key.getKeyCode() == KeyEvent.VK_TAB) {
                    accept();
                    key.consume();
                }
            }
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary() && !canvas.equals(event.getOppositeComponent())) {
                    leave();
                }
            }
        });
        Field.commitsBy(field, this::leave);
        // Text that is being typed may belong to the last edit. So the field closes when another edit is made.
        workspace.edited.listen(() -> {
            if (commit != null) {
                close();
            }
        });
    }

    /**
     * Opens the field round a point.
     *
     * @param onText hears of changed text only, and throws a {@link Refusal} for text that will not do
     * @param onEnter what comes next if the user accepts with Enter
     */
    void open(Point2D at, int columns, String text, String hint, Consumer<String> onText, Runnable onEnter) {
        leave();
        commit = onText;
        next = onEnter;
        offered = text;
        field.setColumns(columns);
        field.setText(text);
        field.selectAll();
        Dimension size = field.getPreferredSize();
        Dimension room = canvas.getGraphControl().getSize();
        field.setBounds(
                Math.max(0, Math.min(room.width - size.width, (int) at.getX() - size.width / 2)),
                Math.max(0, Math.min(room.height - size.height, (int) at.getY() - size.height / 2)),
                size.width,
                size.height);
        field.setVisible(true);
        field.requestFocusInWindow();
        balloon.show(field, hint, Look.palette().selection());
    }

    private void accept() {
        Runnable then = next;
        try {
            apply();
        } catch (Refusal refusal) {
            balloon.refuse(field, refusal.getMessage());
            field.selectAll();
            return;
        }
        then.run();
    }

    private void apply() {
        Consumer<String> taker = commit;
        if (taker != null) {
            commit = null;
            try {
                if (!field.getText().equals(offered)) {
                    taker.accept(field.getText());
                }
            } catch (Refusal refusal) {
                commit = taker;
                throw refusal;
            }
            close();
        }
    }

    /** Keeps what was typed if it will do, and closes either way. */
    void leave() {
        try {
            apply();
        } catch (Refusal refusal) {
            close();
            workspace.remark(refusal.getMessage());
        }
    }

    private void close() {
        commit = null;
        balloon.accept(field);
        if (field.isFocusOwner()) {
            canvas.requestFocusInWindow();
        }
        field.setVisible(false);
    }
}
