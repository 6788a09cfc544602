/** Tugs, salvage tugs and escort tugs: NR467 Part E, Chapter 1. */
@NullMarked
package org.keelmark.rules.bv.tug;

import org.jspecify.annotations.NullMarked;
