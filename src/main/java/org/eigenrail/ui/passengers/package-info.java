/** The Passengers tab: demand, journeys, loads, changes, and the search for the best timetable. */
@NullMarked
package org.eigenrail.ui.passengers;

import org.jspecify.annotations.NullMarked;
