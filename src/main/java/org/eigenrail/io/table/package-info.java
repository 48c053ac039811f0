/** Tables of routes and of station positions, as spreadsheets save them. */
@NullMarked
package org.eigenrail.io.table;

import org.jspecify.annotations.NullMarked;
