/** Sheets, maps and the service day as files. */
@NullMarked
package org.eigenrail.report.export;

import org.jspecify.annotations.NullMarked;
