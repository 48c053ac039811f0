/** Typeset matrices, and the precedence graph beside them. */
@NullMarked
package org.eigenrail.report.matrix;

import org.jspecify.annotations.NullMarked;
