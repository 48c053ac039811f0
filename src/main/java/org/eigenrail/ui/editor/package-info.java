/** The canvas, and the gestures and commands that edit the network on it. */
@NullMarked
package org.eigenrail.ui.editor;

import org.jspecify.annotations.NullMarked;
