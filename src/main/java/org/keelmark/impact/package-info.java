/**
 * What a change of particulars, notations or calculator undoes; whether documents agree; and what
 * another ice class would take.
 */
@NullMarked
package org.keelmark.impact;

import org.jspecify.annotations.NullMarked;
