/** The Timetable tab. */
@NullMarked
package org.eigenrail.ui.timetable;

import org.jspecify.annotations.NullMarked;
