/** The Bottleneck tab. */
@NullMarked
package org.eigenrail.ui.bottleneck;

import org.jspecify.annotations.NullMarked;
