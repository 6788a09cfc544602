/** Projects: their parties, hulls, particulars, notations and register, and who may see them. */
@NullMarked
package org.keelmark.project;

import org.jspecify.annotations.NullMarked;
