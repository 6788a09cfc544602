/** Short forms for rules that are long lists of plain limits on optional figures. */
@NullMarked
package org.keelmark.rules.common.demand;

import org.jspecify.annotations.NullMarked;
