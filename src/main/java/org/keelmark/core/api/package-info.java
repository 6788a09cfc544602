/** What all REST routes share: problems, paging and limits. */
@NullMarked
package org.keelmark.core.api;

import org.jspecify.annotations.NullMarked;
