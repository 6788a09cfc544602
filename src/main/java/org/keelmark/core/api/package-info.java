/** What all REST routes share: problems, paging, limits and their description. */
@NullMarked
package org.keelmark.core.api;

import org.jspecify.annotations.NullMarked;
