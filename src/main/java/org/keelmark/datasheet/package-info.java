/** Files to and from a calculator's input, and pre-checks to and from JSON. */
@NullMarked
package org.keelmark.datasheet;

import org.jspecify.annotations.NullMarked;
