/**
 * What the books share of the Finnish-Swedish ice class rules: the four levels, the power formula
 * and the description of a propeller. The hull is in a package of its own.
 */
@NullMarked
package org.keelmark.rules.common.baltic;

import org.jspecify.annotations.NullMarked;
