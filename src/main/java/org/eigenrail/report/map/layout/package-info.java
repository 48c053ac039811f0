/** Finds readable positions for stations. Inside, a link is about one unit long. */
@NullMarked
package org.eigenrail.report.map.layout;

import org.jspecify.annotations.NullMarked;
