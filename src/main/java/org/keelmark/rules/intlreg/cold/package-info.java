/** Winterized and DAT: INTLREG Part 7B, Chapter 1, Sections 6 and 7. */
@NullMarked
package org.keelmark.rules.intlreg.cold;

import org.jspecify.annotations.NullMarked;
