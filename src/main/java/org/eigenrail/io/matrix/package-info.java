/** Matrices as tables, and as Scilab, MATLAB, NumPy and LaTeX text. */
@NullMarked
package org.eigenrail.io.matrix;

import org.jspecify.annotations.NullMarked;
