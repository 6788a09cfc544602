/**
 * INTLREG Chapters 10, 12, 16 and 17: dangerous goods, special purpose, slop reception and diving.
 */
@NullMarked
package org.keelmark.rules.intlreg.special;

import org.jspecify.annotations.NullMarked;
