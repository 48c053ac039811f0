/** Reading and writing networks; a sub-package per format. */
@NullMarked
package org.eigenrail.io;

import org.jspecify.annotations.NullMarked;
