/** Cargo and process piping, its shutdown valves and the ship's cargo hoses. */
@NullMarked
package org.keelmark.rules.lr.gas.piping;

import org.jspecify.annotations.NullMarked;
