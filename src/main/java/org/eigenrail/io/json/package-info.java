/** The {@code .eigenrail} format. */
@NullMarked
package org.eigenrail.io.json;

import org.jspecify.annotations.NullMarked;
