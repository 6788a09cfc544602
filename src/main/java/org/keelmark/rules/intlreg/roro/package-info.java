/**
 * Ferries, ro-ro ships and car carriers (INTLREG Part 7B, Chapter 2): vehicle decks and bow doors.
 */
@NullMarked
package org.keelmark.rules.intlreg.roro;

import org.jspecify.annotations.NullMarked;
