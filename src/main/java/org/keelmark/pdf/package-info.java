/** Reads, writes, stamps and signs PDFs. Plain Java on PDFBox; every entry point is thread-safe. */
@NullMarked
package org.keelmark.pdf;

import org.jspecify.annotations.NullMarked;
