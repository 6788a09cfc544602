/** A gas carrier's tank plan: where the tanks lie, what they may carry and how full they may be. */
@NullMarked
package org.keelmark.rules.common.gas.plan;

import org.jspecify.annotations.NullMarked;
