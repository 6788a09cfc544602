/**
 * Where each notation stands on each hull: what is outstanding, survey items, and the lead's
 * assignment.
 */
@NullMarked
package org.keelmark.notation;

import org.jspecify.annotations.NullMarked;
