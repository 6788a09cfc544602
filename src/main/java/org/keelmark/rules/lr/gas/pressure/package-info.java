/** The design loads and plating of a cargo tank under Lloyd's Register's rules. */
@NullMarked
package org.keelmark.rules.lr.gas.pressure;

import org.jspecify.annotations.NullMarked;
