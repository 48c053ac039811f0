/** Exact fractions, max-plus matrices, and the textbook algorithms with their steps. */
@NullMarked
package org.eigenrail.algebra;

import org.jspecify.annotations.NullMarked;
