/** How delays spread through a realistic timetable, how much it can absorb, and what random running times do to it. */
@NullMarked
package org.eigenrail.analysis.delay;

import org.jspecify.annotations.NullMarked;
