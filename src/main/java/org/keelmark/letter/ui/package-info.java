/** Letters on the pages of revisions and projects. */
@NullMarked
package org.keelmark.letter.ui;

import org.jspecify.annotations.NullMarked;
