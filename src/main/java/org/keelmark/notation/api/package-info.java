/** Routes for notations, the fleet and survey items, and the owner's downloads. */
@NullMarked
package org.keelmark.notation.api;

import org.jspecify.annotations.NullMarked;
