/** Starts the window. Each part of the window has a sub-package. */
@NullMarked
package org.eigenrail.ui;

import org.jspecify.annotations.NullMarked;
