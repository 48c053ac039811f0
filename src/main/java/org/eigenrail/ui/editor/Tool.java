package org.eigenrail.ui.editor;

/** What a click on the canvas does. */
enum Tool {
    SELECT,
    STATION,
    ROUTE,
    LINE
}
