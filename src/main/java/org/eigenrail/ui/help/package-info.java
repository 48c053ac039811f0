/** The manual and the dialogs of the Help menu. */
@NullMarked
package org.eigenrail.ui.help;

import org.jspecify.annotations.NullMarked;
