/** The one layout of sheets on pages, which preview, printer and PDF all draw. */
@NullMarked
package org.eigenrail.report.page;

import org.jspecify.annotations.NullMarked;
