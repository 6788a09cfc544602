/** One search over drawing numbers, titles and comments. */
@NullMarked
package org.keelmark.search;

import org.jspecify.annotations.NullMarked;
