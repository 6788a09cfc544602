/** Who else is looking at a revision. It is kept in the database, so it holds across nodes. */
@NullMarked
package org.keelmark.presence;

import org.jspecify.annotations.NullMarked;
