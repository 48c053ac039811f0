/** The window. This package puts the parts together; each part has a sub-package. */
@NullMarked
package org.eigenrail.ui;

import org.jspecify.annotations.NullMarked;
