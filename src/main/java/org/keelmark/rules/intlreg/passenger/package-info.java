/** Passenger ships and ferries: Ch 2, Sec 2. */
@NullMarked
package org.keelmark.rules.intlreg.passenger;

import org.jspecify.annotations.NullMarked;
