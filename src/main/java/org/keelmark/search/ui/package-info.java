/** The search box in the top bar, and its results. */
@NullMarked
package org.keelmark.search.ui;

import org.jspecify.annotations.NullMarked;
