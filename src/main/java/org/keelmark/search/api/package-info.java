/** The REST route for searching. */
@NullMarked
package org.keelmark.search.api;

import org.jspecify.annotations.NullMarked;
