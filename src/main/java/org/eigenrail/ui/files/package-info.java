/** Opening, saving and recovering files in the window, and what is remembered between starts. */
@NullMarked
package org.eigenrail.ui.files;

import org.jspecify.annotations.NullMarked;
