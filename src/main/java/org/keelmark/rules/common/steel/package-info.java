/** Hull structural steel as all the books know it: grades, their order and their strength. */
@NullMarked
package org.keelmark.rules.common.steel;

import org.jspecify.annotations.NullMarked;
