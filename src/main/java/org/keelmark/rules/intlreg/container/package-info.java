/** Ships that carry containers: Ch 2, Sec 6. */
@NullMarked
package org.keelmark.rules.intlreg.container;

import org.jspecify.annotations.NullMarked;
