/** The design loads of a cargo tank, and the stresses and thicknesses that follow from them. */
@NullMarked
package org.keelmark.rules.common.gas.pressure;

import org.jspecify.annotations.NullMarked;
