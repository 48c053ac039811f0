/** Printing and exporting. */
@NullMarked
package org.eigenrail.ui.print;

import org.jspecify.annotations.NullMarked;
