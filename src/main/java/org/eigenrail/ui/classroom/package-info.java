/** The Classroom tab. */
@NullMarked
package org.eigenrail.ui.classroom;

import org.jspecify.annotations.NullMarked;
