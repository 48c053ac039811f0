/** The document: an immutable network, the edits that lead from one to the next, and what makes one valid. */
@NullMarked
package org.eigenrail.network;

import org.jspecify.annotations.NullMarked;
