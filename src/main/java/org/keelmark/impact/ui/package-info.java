/** The pages of changes, consistency, ice classes and the import of a model. */
@NullMarked
package org.keelmark.impact.ui;

import org.jspecify.annotations.NullMarked;
