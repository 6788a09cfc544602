/** What the rules for tugs, towing gear and offshore service vessels share between books. */
@NullMarked
package org.keelmark.rules.common.towing;

import org.jspecify.annotations.NullMarked;
