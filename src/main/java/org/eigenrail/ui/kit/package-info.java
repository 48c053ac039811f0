/** The controls and the look that all parts of the window are built from. */
@NullMarked
package org.eigenrail.ui.kit;

import org.jspecify.annotations.NullMarked;
