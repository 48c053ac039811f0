/** The Lines tab: one line's stops, with their times. */
@NullMarked
package org.eigenrail.ui.lines;

import org.jspecify.annotations.NullMarked;
