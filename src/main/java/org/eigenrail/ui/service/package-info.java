/** The whole week: each line's hours on each kind of day, single trips, and duties. */
@NullMarked
package org.eigenrail.ui.service;

import org.jspecify.annotations.NullMarked;
