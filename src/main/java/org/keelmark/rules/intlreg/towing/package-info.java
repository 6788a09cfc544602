/** Towing, anchor handling, escort and emergency towing: Part 7B, Chapters 3, 5 and 13. */
@NullMarked
package org.keelmark.rules.intlreg.towing;

import org.jspecify.annotations.NullMarked;
