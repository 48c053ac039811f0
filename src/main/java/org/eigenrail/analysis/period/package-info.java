/** The shortest period, what holds it back, and why there may be none. */
@NullMarked
package org.eigenrail.analysis.period;

import org.jspecify.annotations.NullMarked;
