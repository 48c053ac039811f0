/** From a periodic timetable and the hours of its lines to the whole trips of a day, and the edits of single trips. */
@NullMarked
package org.eigenrail.network.trips;

import org.jspecify.annotations.NullMarked;
