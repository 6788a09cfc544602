/** A project's register and documents, and the page on which the yard prepares a revision. */
@NullMarked
package org.keelmark.submission.ui;

import org.jspecify.annotations.NullMarked;
