/** What every journey costs under a timetable, and who travels where. */
@NullMarked
package org.eigenrail.analysis.journeys;

import org.jspecify.annotations.NullMarked;
