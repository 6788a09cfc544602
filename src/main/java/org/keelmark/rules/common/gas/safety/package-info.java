/** Fire protection, ventilation and the protection of the crew. */
@NullMarked
package org.keelmark.rules.common.gas.safety;

import org.jspecify.annotations.NullMarked;
