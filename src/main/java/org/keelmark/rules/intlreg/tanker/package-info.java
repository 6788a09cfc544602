/**
 * Oil and chemical carriers (INTLREG Part 7B, Chapters 3 and 6): tank plans, venting, deck foam and
 * bow mooring.
 */
@NullMarked
package org.keelmark.rules.intlreg.tanker;

import org.jspecify.annotations.NullMarked;
