/** The append-only, hash-chained record of every act. */
@NullMarked
package org.keelmark.audit;

import org.jspecify.annotations.NullMarked;
