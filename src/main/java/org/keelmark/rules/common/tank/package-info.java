/** Where cargo tanks may lie: the assumed extents of damage, and the tanks drawn against them. */
@NullMarked
package org.keelmark.rules.common.tank;

import org.jspecify.annotations.NullMarked;
