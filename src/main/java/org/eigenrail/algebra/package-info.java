/** Exact arithmetic. */
@NullMarked
package org.eigenrail.algebra;

import org.jspecify.annotations.NullMarked;
