/** The yard's desk: what needs it next, sending many files at once, and transmittal receipts. */
@NullMarked
package org.keelmark.yard;

import org.jspecify.annotations.NullMarked;
