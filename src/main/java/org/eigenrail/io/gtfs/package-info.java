/** Turns a GTFS feed into a periodic network. */
@NullMarked
package org.eigenrail.io.gtfs;

import org.jspecify.annotations.NullMarked;
