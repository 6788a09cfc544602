/** The hulls of offshore service vessels, tugs and barges: Ch 5, Sec 2, 9 and 10. */
@NullMarked
package org.keelmark.rules.intlreg.hull;

import org.jspecify.annotations.NullMarked;
