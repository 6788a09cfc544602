/** INTLREG Part 7, Chapter 1, Sections 1 to 3: the basic and Baltic ice classes. */
@NullMarked
package org.keelmark.rules.intlreg.baltic;

import org.jspecify.annotations.NullMarked;
