/**
 * Righting lever (GZ) curves, their intercepts with heeling levers, their areas and their picture.
 */
@NullMarked
package org.keelmark.rules.common.stability;

import org.jspecify.annotations.NullMarked;
