/** The materials of cargo tanks, process vessels and secondary barriers. */
@NullMarked
package org.keelmark.rules.lr.gas.materials;

import org.jspecify.annotations.NullMarked;
