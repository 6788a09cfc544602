/** The dimensions that the tanker, ro-ro and bulk carrier calculators share. */
@NullMarked
package org.keelmark.rules.intlreg.ship;

import org.jspecify.annotations.NullMarked;
