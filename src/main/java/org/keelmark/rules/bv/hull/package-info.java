/** The hulls of tugs (Ch 1, Sec 3) and of supply vessels (Ch 3, Sec 4). */
@NullMarked
package org.keelmark.rules.bv.hull;

import org.jspecify.annotations.NullMarked;
