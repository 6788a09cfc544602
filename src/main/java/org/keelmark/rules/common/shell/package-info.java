/**
 * The geometry of a shell expansion: plates as rectangles, zones as bands between waterlines, how
 * much of a zone the plates cover, and the picture of it all. x runs forward and z upwards, both in
 * metres.
 */
@NullMarked
package org.keelmark.rules.common.shell;

import org.jspecify.annotations.NullMarked;
