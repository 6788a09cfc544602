/** Reads the words on a drawing, and holds a datasheet to them. Plain Java, without Spring. */
@NullMarked
package org.keelmark.drawing;

import org.jspecify.annotations.NullMarked;
