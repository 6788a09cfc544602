/** INTLREG's chapter 11, on carriers of compressed natural gas. */
@NullMarked
package org.keelmark.rules.intlreg.cng;

import org.jspecify.annotations.NullMarked;
