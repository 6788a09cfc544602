/**
 * The IGC Code as revised in 2014. Each calculator overrides, in the shared Code of 1983, what the
 * revision changed.
 */
@NullMarked
package org.keelmark.rules.igc;

import org.jspecify.annotations.NullMarked;
