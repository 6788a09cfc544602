/** Semi-submersible cargo ships: NR467 Part E, Chapter 9. */
@NullMarked
package org.keelmark.rules.bv.submersible;

import org.jspecify.annotations.NullMarked;
