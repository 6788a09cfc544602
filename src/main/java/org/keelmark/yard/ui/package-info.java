/** The yard's home page, the page that sends many files, and receipts. */
@NullMarked
package org.keelmark.yard.ui;

import org.jspecify.annotations.NullMarked;
