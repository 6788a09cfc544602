/** Keelmark: ship plan approval. Each package below is a module, and dependencies run one way. */
@NullMarked
package org.keelmark;

import org.jspecify.annotations.NullMarked;
