/** The monitors, pumps, foam and outfit of fire-fighting ships, with each book's own figures. */
@NullMarked
package org.keelmark.rules.common.firefighting;

import org.jspecify.annotations.NullMarked;
