/**
 * Offshore service and standby vessels, and the hulls of tugs and barges: Ch 5, Sec 2, 6, 9, 10.
 */
@NullMarked
package org.keelmark.rules.intlreg.hull;

import org.jspecify.annotations.NullMarked;
