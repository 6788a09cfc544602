/** Polar Classes PC-1 to PC-7: IACS UR I1 Rev.2, I2 Rev.4 and I3 Rev.2. */
@NullMarked
package org.keelmark.rules.iacs;

import org.jspecify.annotations.NullMarked;
