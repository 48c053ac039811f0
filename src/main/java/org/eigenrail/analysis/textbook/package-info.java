/** A network in the matrices of the papers. */
@NullMarked
package org.eigenrail.analysis.textbook;

import org.jspecify.annotations.NullMarked;
