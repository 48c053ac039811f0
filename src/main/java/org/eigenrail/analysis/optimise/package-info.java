/** Finds the timetable that is best for passengers. It states a network as a periodic event scheduling problem, and checks the answers exactly. */
@NullMarked
package org.eigenrail.analysis.optimise;

import org.jspecify.annotations.NullMarked;
