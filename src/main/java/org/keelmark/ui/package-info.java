/** The frame and the small parts that every feature's pages are made of. */
@NullMarked
package org.keelmark.ui;

import org.jspecify.annotations.NullMarked;
