/**
 * The drawing viewer and the process diagram: the server's side of the web components in {@code
 * frontend/}.
 */
@NullMarked
package org.keelmark.ui.viewer;

import org.jspecify.annotations.NullMarked;
