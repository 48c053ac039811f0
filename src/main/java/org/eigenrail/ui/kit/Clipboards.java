package org.eigenrail.ui.kit;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eigenrail.io.table.TableFiles;

/** The system clipboard. */
public final class Clipboards {
    private Clipboards() {}

    private static Clipboard clipboard() {
        return Toolkit.getDefaultToolkit().getSystemClipboard();
    }

    public static void copyText(String text) {
        clipboard().setContents(new StringSelection(text), null);
    }

    /** Copies rows such that a spreadsheet takes them as cells, and never as formulas. */
    public static void copyRows(List<List<String>> rows) {
        copyText(TableFiles.tabSeparated(rows));
    }

    /** The text on the clipboard; empty if it holds none or is busy. */
    public static Optional<String> text() {
        try {
            return Optional.of((String) clipboard().getData(DataFlavor.stringFlavor));
        } catch (UnsupportedFlavorException | IOException | IllegalStateException nothing) {
            return Optional.empty();
        }
    }
}
