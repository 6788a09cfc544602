/** Anchor handling, supply, fire-fighting, lifting and standby rescue ships: NR467 Part E. */
@NullMarked
package org.keelmark.rules.bv.offshore;

import org.jspecify.annotations.NullMarked;
