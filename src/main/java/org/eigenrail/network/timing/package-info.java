/** The parts of a network that restrict its times: stops, pins, buffers and shared tracks. */
@NullMarked
package org.eigenrail.network.timing;

import org.jspecify.annotations.NullMarked;
