/** Anchor handling, supply, fire-fighting, cable, lifting and standby ships: NR467 Part E. */
@NullMarked
package org.keelmark.rules.bv.offshore;

import org.jspecify.annotations.NullMarked;
