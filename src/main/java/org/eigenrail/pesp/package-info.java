/** Periodic event scheduling: times modulo a period for events that activities tie together. It knows nothing of stations. */
@NullMarked
package org.eigenrail.pesp;

import org.jspecify.annotations.NullMarked;
