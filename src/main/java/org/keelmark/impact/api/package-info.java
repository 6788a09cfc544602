/** The routes of changes, consistency and ice classes. */
@NullMarked
package org.keelmark.impact.api;

import org.jspecify.annotations.NullMarked;
