/** What the parts of the window share: the network, its history, the selection and the answer. */
@NullMarked
package org.eigenrail.ui.state;

import org.jspecify.annotations.NullMarked;
