/**
 * What the hull rules for tugs, offshore vessels, barges and bulk carriers have in common: the
 * columns of a scantling, the plates of a shell expansion, coamings and rudders.
 */
@NullMarked
package org.keelmark.rules.common.hull;

import org.jspecify.annotations.NullMarked;
