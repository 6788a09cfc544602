/** The International Code on Intact Stability, 2008. */
@NullMarked
package org.keelmark.rules.iscode;

import org.jspecify.annotations.NullMarked;
