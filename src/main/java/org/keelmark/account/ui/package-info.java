/** The screens for set-up, the admin, password links and one's own account. */
@NullMarked
package org.keelmark.account.ui;

import org.jspecify.annotations.NullMarked;
