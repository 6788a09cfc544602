/** ABS Part 6, Chapter 1, Section 2: the Baltic ice classes. */
@NullMarked
package org.keelmark.rules.abs.baltic;

import org.jspecify.annotations.NullMarked;
