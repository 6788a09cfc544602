/** REST routes for letters and stamped copies. */
@NullMarked
package org.keelmark.letter.api;

import org.jspecify.annotations.NullMarked;
