/**
 * Polar Classes PC-1 to PC-7, as far as IACS UR I2 and I3 and the books that follow them agree.
 * Each edition extends the four {@code Rules} classes with its clauses and its differences.
 */
@NullMarked
package org.keelmark.rules.common.polar;

import org.jspecify.annotations.NullMarked;
