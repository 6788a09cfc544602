/** The bollard pull trial: NR467 Part E, Chapter 1, Appendix 1. */
@NullMarked
package org.keelmark.rules.bv.trial;

import org.jspecify.annotations.NullMarked;
