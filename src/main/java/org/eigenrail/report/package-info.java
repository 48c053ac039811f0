/** Sheets, charts and diagrams, drawn once for screen, paper and file. */
@NullMarked
package org.eigenrail.report;

import org.jspecify.annotations.NullMarked;
