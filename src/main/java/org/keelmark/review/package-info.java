/** The society's side: review tasks, verification, the issued decision, comments and conditions. */
@NullMarked
package org.keelmark.review;

import org.jspecify.annotations.NullMarked;
