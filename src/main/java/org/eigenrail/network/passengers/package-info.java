/** The parts of a network that describe who travels, and what changing costs them. */
@NullMarked
package org.eigenrail.network.passengers;

import org.jspecify.annotations.NullMarked;
