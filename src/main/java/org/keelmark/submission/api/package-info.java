/** REST routes for the register, revisions and their files. */
@NullMarked
package org.keelmark.submission.api;

import org.jspecify.annotations.NullMarked;
