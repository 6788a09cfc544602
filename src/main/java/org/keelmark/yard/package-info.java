/**
 * The yard's desk: what needs it next, sending many files at once, transmittal receipts, and the
 * document list with its plan.
 */
@NullMarked
package org.keelmark.yard;

import org.jspecify.annotations.NullMarked;
