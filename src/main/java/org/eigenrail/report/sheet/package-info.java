/** What goes on each printed sheet, whatever the paper or the file format. */
@NullMarked
package org.eigenrail.report.sheet;

import org.jspecify.annotations.NullMarked;
