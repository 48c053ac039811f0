package org.eigenrail.ui.editor;

import com.mxgraph.swing.view.mxICellEditor;
import java.util.EventObject;
import org.jspecify.annotations.Nullable;

/** Stands in for JGraphX's editor of labels, and never edits. Names and times are typed into an {@link InlineEditor}. */
final class UnusedCellEditor implements mxICellEditor {
    @Override
    public @Nullable Object getEditingCell() {
        return null;
    }

    @Override
    public void startEditing(Object cell, EventObject trigger) {}

    @Override
    public void stopEditing(boolean cancel) {}
}
