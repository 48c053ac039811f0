package org.eigenrail.ui.editor;

import org.eigenrail.ui.state.Signal;

/** The tool in hand. */
final class Toolbox {
    final Signal changed = new Signal();
    private Tool tool = Tool.SELECT;

    boolean holds(Tool which) {
        return tool == which;
    }

    void take(Tool which) {
        tool = which;
        changed.fire();
    }
}
