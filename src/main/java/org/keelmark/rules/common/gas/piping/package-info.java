/** Cargo and process piping, its shutdown valves and the cargo hoses. */
@NullMarked
package org.keelmark.rules.common.gas.piping;

import org.jspecify.annotations.NullMarked;
