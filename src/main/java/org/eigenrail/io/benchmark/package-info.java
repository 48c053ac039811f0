/** Reads the public benchmarks of periodic event scheduling: PESPlib's files and TimPassLib's folders. */
@NullMarked
package org.eigenrail.io.benchmark;

import org.jspecify.annotations.NullMarked;
