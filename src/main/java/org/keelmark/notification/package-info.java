/** Tells people of the acts that concern them, in the application and by mail. */
@NullMarked
package org.keelmark.notification;

import org.jspecify.annotations.NullMarked;
