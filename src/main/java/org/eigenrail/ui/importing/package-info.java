/** The dialogs that ask how to read a table or a GTFS feed. */
@NullMarked
package org.eigenrail.ui.importing;

import org.jspecify.annotations.NullMarked;
