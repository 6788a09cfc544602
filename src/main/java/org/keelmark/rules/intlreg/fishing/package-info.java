/** INTLREG Chapter 4: fishing vessels and stern trawlers. */
@NullMarked
package org.keelmark.rules.intlreg.fishing;

import org.jspecify.annotations.NullMarked;
