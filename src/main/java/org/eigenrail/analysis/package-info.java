/** From a network to its answers. */
@NullMarked
package org.eigenrail.analysis;

import org.jspecify.annotations.NullMarked;
