/** The routes for the admin and for one's own account. */
@NullMarked
package org.keelmark.account.api;

import org.jspecify.annotations.NullMarked;
