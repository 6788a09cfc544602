/**
 * Bulk and ore carriers outside the Common Structural Rules (INTLREG Part 7B, Chapter 2, Section
 * 8): flooded holds and hatches.
 */
@NullMarked
package org.keelmark.rules.intlreg.bulk;

import org.jspecify.annotations.NullMarked;
