/** Day plans: the earliest departures of individual trains under track capacity, after Kusunoki and Takahashi. */
@NullMarked
package org.eigenrail.analysis.dayplan;

import org.jspecify.annotations.NullMarked;
