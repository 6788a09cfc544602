/** Pressure and vacuum relief of cargo tanks, and where their vents end. */
@NullMarked
package org.keelmark.rules.common.gas.relief;

import org.jspecify.annotations.NullMarked;
