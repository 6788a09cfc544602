/** The bell in the top bar, and the list behind it. */
@NullMarked
package org.keelmark.notification.ui;

import org.jspecify.annotations.NullMarked;
