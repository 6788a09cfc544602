/** What the books' rules for refrigerating plant share. */
@NullMarked
package org.keelmark.rules.common.reefer;

import org.jspecify.annotations.NullMarked;
