package org.eigenrail.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** A text field for one value. It commits on Enter and on leaving, and refuses in place. Escape brings the value back. */
public final class Field extends JTextField {
    private final Supplier<String> value;
    private final Consumer<String> commit;
    private final Balloon balloon = new Balloon();
    private String shown = "";

    /** {@code commit} throws a {@link Refusal} for text that will not do. */
    public Field(String name, int columns, Supplier<String> value, Consumer<String> commit) {
        super(columns);
        this.value = value;
        this.commit = commit;
        Look.named(this, name);
        putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
        addActionListener(event -> {
            commit();
            selectAll();
        });
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    leave();
                }
            }
        });
        getInputMap().put(Act.stroke("ESCAPE"), "revert");
        getActionMap().put("revert", new AbstractAction() {
            /** With nothing typed, the key is left to the window. */
            @Override
            public boolean isEnabled() {
                return isTyping();
            }

            @Override
            public void actionPerformed(ActionEvent event) {
                revert();
            }
        });
        refresh();
    }

    /** Commits whatever is being typed, before something happens that would lose it. */
    public static void commitFocused() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        if (focused instanceof Field field) {
            field.leave();
        } else if (focused instanceof JComponent component
                && component.getClientProperty(Field.class) instanceof Runnable commit) {
            commit.run();
        }
    }

    /** Has {@link #commitFocused} reach another kind of editor too. */
    public static void commitsBy(JComponent editor, Runnable commit) {
        editor.putClientProperty(Field.class, commit);
    }

    /** Shows faint text while the field is empty. */
    public Field placeholder(String text) {
        putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, text);
        return this;
    }

    public Field tip(String text) {
        setToolTipText(text);
        return this;
    }

    /** Shows the present value, unless the user is typing another. */
    public void refresh() {
        boolean typing = isTyping();
        shown = Words.oneLine(value.get());
        if (!typing && isTyping()) {
            setText(shown);
            setCaretPosition(0);
            if (isFocusOwner()) {
                selectAll();
            }
        }
    }

    private void revert() {
        setText(shown);
        selectAll();
        balloon.accept(this);
    }

    private boolean isTyping() {
        return !getText().equals(shown);
    }

    private void commit() {
        String before = shown;
        if (isTyping()) {
            shown = getText();
            try {
                commit.accept(shown);
            } catch (Refusal refusal) {
                shown = before;
                balloon.refuse(this, refusal.getMessage());
                return;
            }
            balloon.accept(this);
            if (isShowing()) {
                refresh();
            }
        }
    }

    private void leave() {
        commit();
        setText(shown);
        putClientProperty(FlatClientProperties.OUTLINE, null);
        balloon.hideSoon();
    }
}
