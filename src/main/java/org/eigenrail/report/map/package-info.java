/** The transit map: where stations go, and how tracks and names are drawn. */
@NullMarked
package org.eigenrail.report.map;

import org.jspecify.annotations.NullMarked;
