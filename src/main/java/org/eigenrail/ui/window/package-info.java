/** The main window: its headline, panes, tabs and menus. */
@NullMarked
package org.eigenrail.ui.window;

import org.jspecify.annotations.NullMarked;
