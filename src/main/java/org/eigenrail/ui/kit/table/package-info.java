/** Sortable, editable tables whose rows are linked to the selection. */
@NullMarked
package org.eigenrail.ui.kit.table;

import org.jspecify.annotations.NullMarked;
