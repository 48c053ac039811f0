/** The commands. They read options, call the other packages and print; they have no logic of their own. */
@NullMarked
package org.eigenrail.cli;

import org.jspecify.annotations.NullMarked;
