/** The numbered, signed letter and stamped copy of each issued decision, and their public check. */
@NullMarked
package org.keelmark.letter;

import org.jspecify.annotations.NullMarked;
