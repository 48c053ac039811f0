/** The parts of a network that describe its calendar, its single trips and what is published. */
@NullMarked
package org.eigenrail.network.days;

import org.jspecify.annotations.NullMarked;
