/** What follows from a day's trips: the vehicles' duties, and the rules that changed trips break. */
@NullMarked
package org.eigenrail.analysis.days;

import org.jspecify.annotations.NullMarked;
