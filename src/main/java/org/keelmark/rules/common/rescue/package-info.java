/** What the books ask alike of a standby vessel. */
@NullMarked
package org.keelmark.rules.common.rescue;

import org.jspecify.annotations.NullMarked;
