/** The datasheet form and the findings of a pre-check, and the calculators on their own. */
@NullMarked
package org.keelmark.ui.precheck;

import org.jspecify.annotations.NullMarked;
