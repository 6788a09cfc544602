/** Files, kept under their SHA-256. A file's name is only data. */
@NullMarked
package org.keelmark.storage;

import org.jspecify.annotations.NullMarked;
