/** The demonstration: fictional organisations, ships and drawings. */
@NullMarked
package org.keelmark.demo;

import org.jspecify.annotations.NullMarked;
