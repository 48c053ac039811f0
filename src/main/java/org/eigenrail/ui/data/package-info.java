/** The Data tab. */
@NullMarked
package org.eigenrail.ui.data;

import org.jspecify.annotations.NullMarked;
