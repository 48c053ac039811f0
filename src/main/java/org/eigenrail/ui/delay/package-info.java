/** The Delays tab. */
@NullMarked
package org.eigenrail.ui.delay;

import org.jspecify.annotations.NullMarked;
