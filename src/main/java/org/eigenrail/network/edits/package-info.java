/** Edits of a planner's service: lines by their stops, hours, tracks, requirements and demand. */
@NullMarked
package org.eigenrail.network.edits;

import org.jspecify.annotations.NullMarked;
