/** The design loads of a cargo tank, and the stresses and thicknesses that follow from them. */
@NullMarked
package org.keelmark.rules.lr.gas.pressure;

import org.jspecify.annotations.NullMarked;
