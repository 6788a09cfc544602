/** REST routes for transmittals. */
@NullMarked
package org.keelmark.yard.api;

import org.jspecify.annotations.NullMarked;
