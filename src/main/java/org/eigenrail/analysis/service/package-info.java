/** A real service's requirements: what they ask, the search for a timetable that meets them, and why there may be none. */
@NullMarked
package org.eigenrail.analysis.service;

import org.jspecify.annotations.NullMarked;
