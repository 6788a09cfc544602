/** Pictures of a pre-check, as plain shapes that the screen and the printed report both draw. */
@NullMarked
package org.keelmark.rules.picture;

import org.jspecify.annotations.NullMarked;
