/** Reads and writes the JSON of Netzgrafik-Editor, as that project's documentation/technical/DATA_MODEL_JSON.md describes it. */
@NullMarked
package org.eigenrail.io.netzgrafik;

import org.jspecify.annotations.NullMarked;
