/**
 * Baltic hull strengthening: ice pressure, extents, plating, framing and the shell map. A book
 * states its differences in a {@link org.keelmark.rules.common.baltic.hull.HullRules}.
 */
@NullMarked
package org.keelmark.rules.common.baltic.hull;

import org.jspecify.annotations.NullMarked;
