/** Charts, each with the data behind it. */
@NullMarked
package org.eigenrail.report.chart;

import org.jspecify.annotations.NullMarked;
