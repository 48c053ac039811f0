/** Finds whole-number times for events under gaps that are fixed and gaps that repeat. It knows nothing of stations. */
@NullMarked
package org.eigenrail.events.search;

import org.jspecify.annotations.NullMarked;
