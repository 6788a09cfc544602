/** Shows who else is on a revision's page. */
@NullMarked
package org.keelmark.presence.ui;

import org.jspecify.annotations.NullMarked;
