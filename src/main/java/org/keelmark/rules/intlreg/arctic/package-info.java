/** ICE-05 to POLAR-30, Icebreaker and Sealer: INTLREG Part 7B, Chapter 1, Sections 4 and 5. */
@NullMarked
package org.keelmark.rules.intlreg.arctic;

import org.jspecify.annotations.NullMarked;
