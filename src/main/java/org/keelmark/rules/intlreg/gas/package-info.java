/** INTLREG's chapter 18, on liquefied gas carriers, which implements the IGC Code. */
@NullMarked
package org.keelmark.rules.intlreg.gas;

import org.jspecify.annotations.NullMarked;
