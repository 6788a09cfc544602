/** Polar Classes PC-1 to PC-7: INTLREG Part 7B, Chapter 1, Section 8. */
@NullMarked
package org.keelmark.rules.intlreg.polar;

import org.jspecify.annotations.NullMarked;
