/** The event graph in primitive arrays, and the algorithms on it: cycle ratio, margins, potentials and slack paths. */
@NullMarked
package org.eigenrail.events;

import org.jspecify.annotations.NullMarked;
