/** The REST route for notifications. */
@NullMarked
package org.keelmark.notification.api;

import org.jspecify.annotations.NullMarked;
