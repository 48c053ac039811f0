/** How many vehicles a period needs and where they go, and what splitting stations gains. */
@NullMarked
package org.eigenrail.analysis.fleet;

import org.jspecify.annotations.NullMarked;
