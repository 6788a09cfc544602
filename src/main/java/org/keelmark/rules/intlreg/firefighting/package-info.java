/** Fire fighters: Part 7B, Chapter 5, Section 7. */
@NullMarked
package org.keelmark.rules.intlreg.firefighting;

import org.jspecify.annotations.NullMarked;
