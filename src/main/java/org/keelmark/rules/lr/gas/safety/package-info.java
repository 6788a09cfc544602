/** Fire protection, ventilation and the protection of the crew on a gas carrier. */
@NullMarked
package org.keelmark.rules.lr.gas.safety;

import org.jspecify.annotations.NullMarked;
