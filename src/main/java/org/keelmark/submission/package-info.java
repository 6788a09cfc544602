/** The yard's side: drafts, revisions with their files and pre-checks, and transmittals. */
@NullMarked
package org.keelmark.submission;

import org.jspecify.annotations.NullMarked;
