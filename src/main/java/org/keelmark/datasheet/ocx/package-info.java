/**
 * Reads the shell plates of an OCX 3D model, to prefill a hull datasheet. Start at {@link
 * org.keelmark.datasheet.ocx.Ocx}.
 */
@NullMarked
package org.keelmark.datasheet.ocx;

import org.jspecify.annotations.NullMarked;
