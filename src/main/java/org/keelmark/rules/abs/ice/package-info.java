/** The general ice classes A5 to D0: ABS Part 6, Chapter 1, Section 1. */
@NullMarked
package org.keelmark.rules.abs.ice;

import org.jspecify.annotations.NullMarked;
