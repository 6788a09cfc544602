/** REST routes for decisions, comments and conditions. */
@NullMarked
package org.keelmark.review.api;

import org.jspecify.annotations.NullMarked;
