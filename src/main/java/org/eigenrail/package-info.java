/** The entry point, which joins the command line to the window. */
@NullMarked
package org.eigenrail;

import org.jspecify.annotations.NullMarked;
