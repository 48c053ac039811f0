/** The forms that show and edit the selection, or the network's settings. */
@NullMarked
package org.eigenrail.ui.inspector;

import org.jspecify.annotations.NullMarked;
