/**
 * The IGC Code. Checks here and below are declared under the numbering of 1983, which two books
 * print; a book or edition that numbers them otherwise restates them in its declaration, and
 * overrides what it words differently.
 */
@NullMarked
package org.keelmark.rules.common.gas;

import org.jspecify.annotations.NullMarked;
