/** Oil recovery ships: NR467 Part E, Chapter 5. */
@NullMarked
package org.keelmark.rules.bv.recovery;

import org.jspecify.annotations.NullMarked;
