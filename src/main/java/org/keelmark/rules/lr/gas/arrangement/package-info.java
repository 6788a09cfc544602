/** Openings, access and air locks of a gas carrier. */
@NullMarked
package org.keelmark.rules.lr.gas.arrangement;

import org.jspecify.annotations.NullMarked;
