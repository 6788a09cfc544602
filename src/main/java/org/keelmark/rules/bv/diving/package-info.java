/** Diving support vessels: NR467 Part E, Chapter 7. */
@NullMarked
package org.keelmark.rules.bv.diving;

import org.jspecify.annotations.NullMarked;
