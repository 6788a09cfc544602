/** ABS Part 6, Chapter 2: vessels intended to carry refrigerated cargoes. */
@NullMarked
package org.keelmark.rules.abs.reefer;

import org.jspecify.annotations.NullMarked;
