/** Offshore vessels that carry liquids with a low flash point: Ch 5, Sec 8. */
@NullMarked
package org.keelmark.rules.intlreg.lfl;

import org.jspecify.annotations.NullMarked;
