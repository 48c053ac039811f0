/** Offsets, departures and standing times. */
@NullMarked
package org.eigenrail.analysis.timetable;

import org.jspecify.annotations.NullMarked;
