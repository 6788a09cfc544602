/** The parts that the reading of files adds to other features' pages. */
@NullMarked
package org.keelmark.precheck.ui;

import org.jspecify.annotations.NullMarked;
