/** A datasheet as several people edit it at once: its rows' identities, and merging and undoing. */
@NullMarked
package org.keelmark.datasheet.edit;

import org.jspecify.annotations.NullMarked;
