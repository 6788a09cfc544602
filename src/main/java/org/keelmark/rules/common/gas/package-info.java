/**
 * The IGC Code of 1983, which two books print. Checks here and below are declared under the Code's
 * own numbering; a book that numbers them otherwise restates them in its declaration.
 */
@NullMarked
package org.keelmark.rules.common.gas;

import org.jspecify.annotations.NullMarked;
