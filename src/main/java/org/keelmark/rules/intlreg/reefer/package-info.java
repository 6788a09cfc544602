/** INTLREG Chapter 7: refrigerated cargo, with the processing spaces of Chapter 4, Section 8. */
@NullMarked
package org.keelmark.rules.intlreg.reefer;

import org.jspecify.annotations.NullMarked;
