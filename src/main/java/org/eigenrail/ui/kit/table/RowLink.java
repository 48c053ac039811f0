package org.eigenrail.ui.kit.table;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Keeps a table's selected rows and the workspace's selection in step, both ways. */
public final class RowLink {
    private final JTable table;
    private final Workspace workspace;
    private final BiPredicate<Integer, Selection> concerns;
    private @Nullable Selection published;
    private boolean following;

    /** Both functions take rows of the model. */
    public RowLink(
            JTable table,
            Workspace workspace,
            IntFunction<Selection> standsFor,
            BiPredicate<Integer, Selection> concerns) {
        this.table = table;
        this.workspace = workspace;
        this.concerns = concerns;
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!following && !event.getValueIsAdjusting() && table.getSelectedRowCount() > 0) {
                following = true;
                try {
                    workspace.reveal(
                            Selection.union(selectedRows().mapToObj(standsFor).toList()));
                } finally {
                    following = false;
                }
                published = workspace.selection();
            }
        });
        workspace.selected.listen(() -> {
            if (!following && table.isShowing()) {
                published = null;
                follow(true);
            }
        });
    }

    /** The selected rows of the model, from the top of the view. */
    public IntStream selectedRows() {
        return Arrays.stream(table.getSelectedRows()).map(table::convertRowIndexToModel);
    }

    /** Changes the table's content. Rows that the user picked here stay picked if the table keeps its size. */
    public void refill(Runnable change) {
        int[] rows = selectedRows().toArray();
        int size = table.getRowCount();
        int column = table.getColumnModel().getSelectionModel().getLeadSelectionIndex();
        quietly(change);
        if (workspace.selection().equals(published) && size == table.getRowCount()) {
            select(Arrays.stream(rows).map(table::convertRowIndexToView).sorted());
        } else {
            follow(rows.length == 0);
        }
        if (column >= 0 && column < table.getColumnCount()) {
            table.setColumnSelectionInterval(column, column);
        }
    }

    private void follow(boolean scroll) {
        Selection selection = workspace.selection();
        select(IntStream.range(0, selection.isEmpty() ? 0 : table.getRowCount())
                .filter(row -> concerns.test(table.convertRowIndexToModel(row), selection)));
        if (scroll && table.getSelectedRow() >= 0) {
            Rectangle visible = table.getVisibleRect();
            Rectangle first = table.getCellRect(table.getSelectedRow(), 0, true);
            table.scrollRectToVisible(new Rectangle(visible.x, first.y, visible.width, first.height));
        }
    }

    private void select(IntStream viewRows) {
        ListSelectionModel model = table.getSelectionModel();
        quietly(() -> {
            model.setValueIsAdjusting(true);
            model.clearSelection();
            viewRows.forEach(row -> model.addSelectionInterval(row, row));
            model.setValueIsAdjusting(false);
        });
    }

    private void quietly(Runnable change) {
        boolean before = following;
        following = true;
        try {
            change.run();
        } finally {
            following = before;
        }
    }
}
